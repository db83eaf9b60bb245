package dev.mcptt.xml.body;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.testing.McpttAssertions.assertConforms;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.limit.Limits;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.testing.BodyGenerator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Values that are duplicated, nested and misplaced at random, in generated bodies of every kind.
 */
class HiddenCopiesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 70);
  private static final String MARK = "5318008";
  private static final Map<Key<?, ?>, Class<?>> KEYS = Samples.keys();

  /** The body, a key of its root, and the one element of that key's last name. */
  private record Trial(
      Document document,
      Key<BoundElement, Object> key,
      Element element,
      Object value,
      Random random) {}

  @SuppressWarnings("unchecked")
  private static Optional<Trial> trial(BodyKind kind, int seed) throws Exception {
    byte[] bytes = BodyGenerator.withSeed(seed).bytes(kind);
    Document document =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(bytes));
    KeyedElement<BoundElement, ?> body = decode(bytes);
    Random random = new Random(seed * 31L + 7);
    List<Trial> trials = new ArrayList<>();
    KEYS.forEach(
        (untyped, scope) -> {
          if (scope != body.bound().getClass()) {
            return;
          }
          Key<BoundElement, Object> key = (Key<BoundElement, Object>) untyped;
          List<String> steps =
              Stream.of(key.path().split("[/|]", -1))
                  .filter(step -> !step.startsWith("@"))
                  .toList();
          if (!steps.isEmpty()
              && body.has(key)
              && !key.path().contains("@")
              && !mayBeASectionsOwn(kind, steps)) {
            NodeList named =
                document.getElementsByTagNameNS(
                    "*",
                    Schemas.of(kind.id())
                        .shape()
                        .ownName(steps.get(steps.size() - 1).replaceFirst(".*:", "")));
            if (named.getLength() == 1 && !body.getAll(key).isEmpty()) {
              trials.add(
                  new Trial(
                      document, key, (Element) named.item(0), body.getAll(key).get(0), random));
            }
          }
        });
    return trials.isEmpty()
        ? Optional.empty()
        : Optional.of(trials.get(random.nextInt(trials.size())));
  }

  @SuppressWarnings("unchecked")
  private static KeyedElement<BoundElement, ?> decode(byte[] bytes) {
    return (KeyedElement<BoundElement, ?>) XML.decode(bytes).body();
  }

  /**
   * Puts an element into a random one, bare or inside further elements, or into a second copy of
   * its parent.
   */
  private static void hide(Trial trial, Element hidden) {
    Element parent = (Element) trial.element.getParentNode();
    if (hidden == trial.element) {
      parent.removeChild(hidden);
    }

    NodeList all = trial.document.getElementsByTagName("*");
    Element host = (Element) all.item(trial.random.nextInt(all.getLength()));
    if (trial.random.nextInt(4) == 0 && parent.getParentNode() instanceof Element above) {
      host = (Element) above.appendChild(parent.cloneNode(false));
      host.setAttribute("other", "1");
    }
    for (int level = trial.random.nextInt(3); level > 0; level--) {
      // Only an element outside any wildcard: one inside may be that of a later release.
      boolean unknown = trial.random.nextBoolean() && hasNoReusedName(trial);
      host =
          (Element)
              host.appendChild(
                  trial.document.createElementNS(
                      trial.document.getDocumentElement().getNamespaceURI(),
                      unknown ? "group-of-things" : "anyExt"));
    }
    host.appendChild(hidden);
  }

  private static boolean hasNoReusedName(Trial trial) {
    return trial.key.path().matches("[^/]*(-Params/[^/]*)?");
  }

  /**
   * What is lost in a tuple or an entry that has a place for it is that section's, whose own key
   * then throws.
   */
  private static boolean mayBeASectionsOwn(BodyKind kind, List<String> steps) {
    String name = ElementType.fold(steps.get(steps.size() - 1).replaceFirst(".*:", ""));
    return Schemas.of(kind.id()).declarations().stream()
        .anyMatch(
            decl ->
                decl.repeats
                    && !steps.contains(decl.name)
                    && decl.type.namesBelow().contains(name));
  }

  private static byte[] bytes(Document document) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TransformerFactory.newDefaultInstance()
        .newTransformer()
        .transform(new DOMSource(document), new StreamResult(out));
    return out.toByteArray();
  }

  /** An element that has found another place of its name has that place's meaning. */
  private static boolean isReadElsewhere(KeyedElement<BoundElement, ?> body, Trial trial) {
    List<String> places = new ArrayList<>();
    Tree.of((Body) body, Limits.defaults())
        .root()
        .visitKnown(
            node -> {
              if (node.name.equalsIgnoreCase(trial.element.getLocalName())) {
                places.add(Words.path(node).replace("/anyExt", "").replaceFirst("/[^/]*/", ""));
              }
            });
    List<String> own = List.of(trial.key.path().replaceAll("\\w+:", "").split("\\|", -1));
    return !own.containsAll(places);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void whatIsThereNeverReadsAsAbsent(BodyKind kind) throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      Trial trial = trial(kind, seed).orElse(null);
      if (trial != null) {
        hide(trial, trial.element);
        byte[] input = bytes(trial.document);
        KeyedElement<BoundElement, ?> body = decode(input);
        for (BooleanSupplier absent :
            List.<BooleanSupplier>of(
                () -> !body.has(trial.key),
                () -> body.getAll(trial.key).isEmpty(),
                () -> body.rawText(trial.key).isEmpty())) {
          try {
            assertFalse(
                absent.getAsBoolean() && !isReadElsewhere(body, trial),
                trial.key + " in " + new String(input, UTF_8));
          } catch (UnreadableValueException refused) {
            assertFalse(refused.finding().tolerated());
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void whatIsRemovedOrReplacedIsNotSent(BodyKind kind) throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      Trial trial = trial(kind, seed).orElse(null);
      if (trial != null) {
        Element copy = (Element) trial.element.cloneNode(true);
        Element holder = copy;
        while (holder.getFirstChild() instanceof Element inner) {
          holder = inner;
        }
        holder.setTextContent(MARK);
        hide(trial, copy);
        byte[] input = bytes(trial.document);
        KeyedElement<BoundElement, ?> body = decode(input);
        KeyedElement<BoundElement, ?> before = decode(input);
        try {
          if (seed % 2 == 0) {
            body.remove(trial.key);
          } else {
            body.set(trial.key, trial.value);
          }
        } catch (UnreadableValueException | IllegalStateException refused) {
          assertEquals(before, body);
          continue;
        }
        assertFalse(
            isSent(body) && !isReadElsewhere(before, trial),
            trial.key + " in " + new String(input, UTF_8));
      }
    }
  }

  private static boolean isSent(KeyedElement<BoundElement, ?> body) {
    try {
      return XML.encodeToString((Body) body).contains(">" + MARK + "<");
    } catch (McpttXmlException lacksARequiredValue) {
      return false;
    }
  }

  @Test
  void aFlagInsideAnEntryIsNotFalse() {
    assertThrows(
        UnreadableValueException.class,
        Samples.info(
                "<anyExt><forwarding-other-list><entry><uri-entry>sip:a@x</uri-entry><emergency-ind>true</emergency-ind></entry></forwarding-other-list></anyExt>")
            ::isEmergency);
  }

  @Test
  void whatAVendorOrALaterReleaseAddsKeepsItsChildren() {
    McpttInfo info =
        Samples.info(
            "<anyExt><v:old xmlns:v='urn:example:v'><emergency-ind>true</emergency-ind></v:old><crew-list><entry><uri-entry>sip:a@x</uri-entry></entry></crew-list></anyExt>");
    assertFalse(info.isEmergency());
    assertEquals(List.of(), info.getAll(Info.FORWARDING_OTHER_LIST));
    String sent =
        XML.encodeToString(info.remove(Info.EMERGENCY_IND).remove(Info.FORWARDING_OTHER_LIST));
    assertTrue(sent.contains("true") && sent.contains("sip:a@x"));
    assertConforms(sent);
  }

  @Test
  void aMisplacedReportIsNotSplitAway() {
    LocationInfo body =
        XML.decode(
                LocationInfo.class,
                "<location-info xmlns='urn:3gpp:ns:mcpttLocationInfo:1.0'><box><Report ReportType='Emergency'/></box></location-info>")
            .body();
    assertThrows(UnreadableValueException.class, body::split);
    assertThrows(UnreadableValueException.class, body::isReport);
  }

  @Test
  void aValueIsRemovedFromBothCopiesOfItsParent() {
    String flag = "<adhoc-emergency-ind>true</adhoc-emergency-ind>";
    McpttInfo info =
        Samples.info("<anyExt>" + flag + "</anyExt><anyExt a='1'>" + flag + "</anyExt>");
    assertFalse(
        Samples.XML.encodeToString(info.remove(Info.ADHOC_EMERGENCY_IND)).contains("adhoc"));
  }

  /** What stands in a change of an xcap-diff is a patch, and belongs to the changed document. */
  static Stream<BodyKind> kinds() {
    return Stream.of(BodyKind.values()).filter(kind -> kind != BodyKind.XCAP_DIFF);
  }
}

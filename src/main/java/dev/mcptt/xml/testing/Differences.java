package dev.mcptt.xml.testing;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Masking;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.xcap.Xcap;
import dev.mcptt.xml.xcap.XcapDiff;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.builder.Input;
import org.xmlunit.diff.Comparison;
import org.xmlunit.diff.ComparisonType;
import org.xmlunit.diff.DefaultNodeMatcher;
import org.xmlunit.diff.Diff;
import org.xmlunit.diff.Difference;
import org.xmlunit.diff.ElementSelectors;

/** Says where two bodies or messages differ, without showing a secret. */
final class Differences {
  private static final McpttXml XML = McpttXml.create();

  private Differences() {}

  static List<String> of(SipBody expected, SipBody actual) {
    List<String> differences =
        new ArrayList<>(of(Contents.items(expected), Contents.items(actual)));
    if (!Contents.target(expected).equals(Contents.target(actual))) {
      differences.add("Refer-To names another target");
    } else if (expected.referTo().isPresent()) {
      differences.addAll(
          of(
              Contents.inside(expected.referTo().orElseThrow()),
              Contents.inside(actual.referTo().orElseThrow())));
    }
    Stream.of(expected, actual)
        .flatMap(body -> body.findings().stream())
        .filter(finding -> !finding.tolerated())
        .forEach(finding -> differences.add("a part may be hidden: " + finding));
    return differences;
  }

  private static List<String> of(List<Contents.Item> expected, List<Contents.Item> actual) {
    List<String> control = expected.stream().map(Contents.Item::place).toList();
    List<String> test = actual.stream().map(Contents.Item::place).toList();
    if (!control.equals(test)) {
      return List.of("expected the parts " + control + " but was " + test);
    }
    return IntStream.range(0, control.size())
        .boxed()
        .flatMap(
            i ->
                of(expected.get(i), actual.get(i)).stream()
                    .map(line -> control.get(i) + ": " + line))
        .toList();
  }

  private static List<String> of(Contents.Item expected, Contents.Item actual) {
    if (Arrays.equals(expected.octets(), actual.octets())) {
      return List.of();
    }
    if (expected.isBody()) {
      return of(expected.body(), actual.body());
    }
    List<String> control = expected.maskedLines();
    List<String> test = actual.maskedLines();
    int line = Arrays.mismatch(control.toArray(), test.toArray());
    return List.of(
        line < 0
            ? "a hidden value or a line end differs"
            : "line "
                + (line + 1)
                + ": expected "
                + control.stream().skip(line).limit(1).toList()
                + " but was "
                + test.stream().skip(line).limit(1).toList());
  }

  static List<String> of(Body expected, Body actual) {
    if (expected.kind() != actual.kind()) {
      return List.of("expected " + expected.kind().id() + " but was " + actual.kind().id());
    }
    if (expected instanceof XcapDiff control
        && actual instanceof XcapDiff test
        && !patches(control).equals(patches(test))) {
      return List.of("the patches differ, in their text, order or namespaces");
    }
    if (expected.equals(actual)) {
      return List.of();
    }
    byte[] control = XML.encode(expected);
    byte[] test = XML.encode(actual);
    Diff diff =
        DiffBuilder.compare(Input.fromByteArray(control))
            .withTest(Input.fromByteArray(test))
            .withNodeMatcher(new DefaultNodeMatcher(ElementSelectors.byName))
            .checkForSimilar()
            .build();
    List<String> differences = new ArrayList<>();
    for (Difference difference : diff.getDifferences()) {
      // A missing or extra child is reported on its own.
      ComparisonType type = difference.getComparison().getType();
      if (type != ComparisonType.CHILD_NODELIST_LENGTH
          && type != ComparisonType.ELEMENT_NUM_ATTRIBUTES) {
        differences.add(describe(difference.getComparison()));
      }
    }
    // XMLUnit takes another order of children for similar; only the members of a resource list can
    // differ so.
    if (differences.isEmpty()
        && expected.kind() == BodyKind.RESOURCE_LISTS
        && !Arrays.equals(control, test)) {
      DiffBuilder.compare(Input.fromByteArray(control))
          .withTest(Input.fromByteArray(test))
          .checkForSimilar()
          .build()
          .getDifferences()
          .forEach(difference -> differences.add(describe(difference.getComparison())));
    }
    return differences;
  }

  private static List<List<String>> patches(XcapDiff diff) {
    return diff.getAll(Xcap.DOCUMENT).stream()
        .map(XcapDiff::patches)
        .filter(some -> !some.isEmpty())
        .toList();
  }

  private static String describe(Comparison comparison) {
    Comparison.Detail expected = comparison.getControlDetails();
    Comparison.Detail actual = comparison.getTestDetails();
    String path =
        expected.getXPath() == null
                || (actual.getXPath() != null
                    && actual.getXPath().length() > expected.getXPath().length())
            ? actual.getXPath()
            : expected.getXPath();
    boolean secret = Masking.isSecret(String.valueOf(path));
    return String.valueOf(path).replace("[1]", "").replace("/text()", "")
        + ": expected "
        + value(comparison, expected, secret)
        + " but was "
        + value(comparison, actual, secret);
  }

  private static String value(Comparison comparison, Comparison.Detail detail, boolean secret) {
    if (detail.getValue() == null) {
      return "nothing";
    }
    Object value = detail.getValue();
    if (comparison.getType() == ComparisonType.CHILD_LOOKUP) {
      value = detail.getTarget().getTextContent();
    }
    if (comparison.getType() == ComparisonType.ATTR_NAME_LOOKUP
        && value instanceof QName name
        && detail.getTarget() instanceof Element element) {
      value =
          element.getAttributeNS(
              name.getNamespaceURI().isEmpty() ? null : name.getNamespaceURI(),
              name.getLocalPart());
    }
    boolean hidden =
        secret
            || (comparison.getType() == ComparisonType.CHILD_LOOKUP
                && holdsSecret(detail.getTarget()));
    return hidden ? "a hidden value" : "\"" + Masking.masked(String.valueOf(value)) + "\"";
  }

  private static boolean holdsSecret(org.w3c.dom.Node node) {
    NodeList children = node.getChildNodes();
    return Masking.isSecret(node.getNodeName())
        || IntStream.range(0, children.getLength()).anyMatch(i -> holdsSecret(children.item(i)));
  }
}

package dev.mcptt.xml.cli;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.crypto.Decryptor;
import dev.mcptt.xml.internal.io.TreeReader;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import dev.mcptt.xml.protection.ProtectionException;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Validates and decodes the bodies of a unit, with the key if there is one. */
final class Examiner {
  private final McpttXml xml;
  private final TreeReader reader;
  private final @Nullable KeyFile key;
  private final @Nullable Function<Body, byte[]> encoder;
  private int otherParts;

  /** With an encoder, each body also makes the round trip. */
  Examiner(McpttXml xml, @Nullable KeyFile key, @Nullable Function<Body, byte[]> encoder) {
    this.xml = xml;
    this.reader = new TreeReader(xml.limits());
    this.key = key;
    this.encoder = encoder;
  }

  /** How many XML parts were passed over because they are no MCPTT body. */
  int otherParts() {
    return otherParts;
  }

  /** What is wrong with a message as a whole goes with its first body. */
  List<Outcome> examine(Unit unit) {
    SipMessage message = unit.message();
    if (message == null) {
      return List.of(examine(unit.origin(), unit.bytes(), null, key, 1, List.of()));
    }
    List<Finding> ofMessage = new ArrayList<>(message.findings());
    List<Outcome> outcomes = new ArrayList<>();
    try {
      SipBody body = message.body();
      ofMessage.addAll(body.findings());
      KeyFile trusted = key != null && verifies(key, body, ofMessage) ? key : null;
      int number = 0;
      for (Part part : body.parts()) {
        number++;
        if (part.kind().isPresent()) {
          outcomes.add(
              examine(
                  unit.origin().withPart(number),
                  part,
                  trusted,
                  outcomes.isEmpty() ? ofMessage : List.of()));
        } else if (part.isXml()) {
          otherParts++;
        }
      }
    } catch (McpttXmlException refused) {
      ofMessage.add(moved(refused.finding(), refused.finding().line() == 0 ? message.line() : 1));
    }
    return outcomes.isEmpty() && !ofMessage.isEmpty()
        ? List.of(new Outcome(unit.origin(), null, null, false, ofMessage))
        : outcomes;
  }

  private static boolean verifies(KeyFile key, SipBody body, List<Finding> findings) {
    try {
      key.protection().verify(body);
      return true;
    } catch (ProtectionException refused) {
      if (!findings.contains(refused.finding())) {
        findings.add(refused.finding());
      }
      return false;
    }
  }

  private Outcome examine(
      Origin origin, Part part, @Nullable KeyFile trusted, List<Finding> earlier) {
    try {
      if (part.header("Content-Encoding")
          .or(() -> part.header("Content-Transfer-Encoding"))
          .isPresent()) {
        part.decode(xml);
      }
    } catch (McpttXmlException refused) {
      return new Outcome(
          origin,
          part.kind().orElse(null),
          null,
          false,
          Stream.concat(earlier.stream(), Stream.of(moved(refused.finding(), part.line())))
              .toList());
    }
    return examine(origin, part.content(), part.contentType(), trusted, part.line(), earlier);
  }

  private Outcome examine(
      Origin origin,
      byte[] bytes,
      @Nullable String contentType,
      @Nullable KeyFile trusted,
      int firstLine,
      List<Finding> earlier) {
    Reading asItIs = read(bytes, contentType, null);
    List<Finding> more = new ArrayList<>();
    Body body = asItIs.body();
    boolean roundTrip =
        body != null
            && encoder != null
            && roundTrip(encoder, body, bytes, contentType, asItIs.findings(), more);
    Reading reading = asItIs;
    if (body != null && trusted != null) {
      Reading opened = read(bytes, contentType, trusted);
      if (opened.body() != null) {
        reading = opened;
      } else {
        opened.findings().stream()
            .filter(finding -> !asItIs.findings().contains(finding))
            .forEach(more::add);
      }
    }
    Stream<Finding> own =
        Stream.concat(reading.findings().stream(), more.stream())
            .map(finding -> origin.part() == 0 ? finding : moved(finding, firstLine));
    return new Outcome(
        origin,
        reading.kind(),
        reading.body(),
        roundTrip,
        Stream.concat(earlier.stream(), own).toList());
  }

  private record Reading(@Nullable BodyKind kind, @Nullable Body body, List<Finding> findings) {}

  private Reading read(byte[] bytes, @Nullable String contentType, @Nullable KeyFile opening) {
    Findings findings = Findings.forReading(xml.limits());
    BodyKind kind = contentType == null ? null : BodyKind.ofMediaType(contentType).orElse(null);
    try {
      Tree tree = Tree.parse(reader, bytes, contentType, findings);
      kind = tree.kind();
      if (opening != null) {
        new Decryptor(opening::find, reader, xml.limits()).decrypt(tree);
      }
      tree.normalise(findings);
      tree.validate(findings);
      return new Reading(kind, tree.toBody(), findings.list());
    } catch (McpttXmlException refused) {
      // Findings about a plaintext would give some of it away.
      List<Finding> before = opening == null ? findings.list() : List.of();
      return new Reading(
          kind, null, Stream.concat(before.stream(), Stream.of(refused.finding())).toList());
    }
  }

  private boolean roundTrip(
      Function<Body, byte[]> encode,
      Body body,
      byte[] input,
      @Nullable String contentType,
      List<Finding> found,
      List<Finding> differences) {
    try {
      byte[] output = encode.apply(body);
      // Indentation and wrappers may take the output past the limits that the input kept.
      Limits wide =
          xml.limits()
              .with(Limit.BYTES, output.length + input.length)
              .with(Limit.DEPTH, Math.min(512, xml.limits().get(Limit.DEPTH) + 4));
      Tree before = Tree.parse(reader, input, contentType, Findings.forReading(wide));
      Tree after = Tree.parse(new TreeReader(wide), output, null, Findings.forReading(wide));
      differences.addAll(RoundTrip.compare(before, after, found));
    } catch (McpttXmlException refused) {
      differences.add(
          Code.XML_ROUND_TRIP.of(
              Grade.UNREADABLE,
              "the body cannot be written and read again: " + refused.finding().message()));
    }
    return differences.isEmpty();
  }

  private static Finding moved(Finding finding, int firstLine) {
    return new Finding(
        finding.code(),
        finding.severity(),
        finding.tolerated(),
        Math.max(1, finding.line()) + firstLine - 1,
        Math.max(1, finding.column()),
        finding.path(),
        finding.message());
  }
}

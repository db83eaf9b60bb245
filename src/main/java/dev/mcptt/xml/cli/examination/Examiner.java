package dev.mcptt.xml.cli.examination;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.input.Origin;
import dev.mcptt.xml.cli.input.Unit;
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
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Validates and decodes the bodies of a unit, with the key if there is one. */
public final class Examiner {
  private final McpttXml xml;
  private final TreeReader reader;
  private final @Nullable KeyFile key;
  private final @Nullable Function<Body, byte[]> encoder;
  private int otherParts;

  /** With an encoder, each body also makes the round trip. */
  public Examiner(McpttXml xml, @Nullable KeyFile key, @Nullable Function<Body, byte[]> encoder) {
    this.xml = xml;
    this.reader = new TreeReader(xml.limits());
    this.key = key;
    this.encoder = encoder;
  }

  /** How many XML parts were passed over because they are no MCPTT body. */
  public int otherParts() {
    return otherParts;
  }

  /** What is wrong with a message as a whole goes with its first body. */
  public List<Verdict> examine(Unit unit) {
    SipMessage message = unit.message();
    if (unit.isUnread()) {
      return List.of(Verdict.withoutBody(unit.origin(), unit.copy().findings()));
    }
    if (message == null) {
      return List.of(examine(unit.origin(), unit.bytes(), null, key, finding -> finding));
    }
    List<Finding> ofMessage = new ArrayList<>(message.findings());
    List<Verdict> verdicts = new ArrayList<>();
    try {
      SipBody body = message.body();
      ofMessage.addAll(body.findings());
      KeyFile trusted = key != null && verifies(key, body, ofMessage) ? key : null;
      int number = 0;
      for (Part part : body.parts()) {
        number++;
        if (part.kind().isPresent()) {
          boolean encoded =
              part.isEncoded() || body.containersOf(part).stream().anyMatch(Part::isEncoded);
          Verdict verdict = examine(unit.origin().withPart(number), part, encoded, trusted);
          verdicts.add(
              verdict.with(
                  Allowances.ofPart(unit.copy(), part, verdict.decoded(), verdict.findings())));
        } else if (part.isXml()) {
          otherParts++;
        }
      }
    } catch (McpttXmlException refused) {
      ofMessage.add(moved(refused.finding(), refused.finding().line() == 0 ? message.line() : 1));
    }
    List<Finding> general = Allowances.ofMessage(unit.copy(), ofMessage);
    // A part that a cut left unreadable has nothing to add to the finding about the cut.
    verdicts.removeIf(verdict -> !verdict.decoded() && verdict.findings().isEmpty());
    if (verdicts.isEmpty()) {
      return general.isEmpty() ? List.of() : List.of(Verdict.withoutBody(unit.origin(), general));
    }
    Verdict first = verdicts.get(0);
    verdicts.set(
        0, first.with(Stream.concat(general.stream(), first.findings().stream()).toList()));
    return verdicts;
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

  private Verdict examine(Origin origin, Part part, boolean encoded, @Nullable KeyFile trusted) {
    byte[] content;
    try {
      content = part.decodedContent();
    } catch (McpttXmlException refused) {
      return new Verdict(
          origin,
          part.kind().orElse(null),
          false,
          null,
          false,
          List.of(moved(refused.finding(), part.line())));
    }
    return examine(
        origin,
        content,
        part.contentType(),
        trusted,
        finding -> encoded ? inEncoded(finding, part.line()) : moved(finding, part.line()));
  }

  private Verdict examine(
      Origin origin,
      byte[] bytes,
      @Nullable String contentType,
      @Nullable KeyFile trusted,
      UnaryOperator<Finding> inMessage) {
    Reading reading = read(bytes, contentType, null);
    List<Finding> more = new ArrayList<>();
    boolean roundTrip =
        encoder != null && reading.decoded() && roundTrip(reading, bytes, contentType, more);
    if (reading.decoded() && trusted != null) {
      Reading opened = read(bytes, contentType, trusted);
      if (opened.decoded()) {
        reading = opened;
      } else {
        more.addAll(opened.findings());
      }
    }
    return new Verdict(
        origin,
        reading.kind(),
        reading.decoded(),
        reading.body(),
        roundTrip,
        Stream.concat(reading.findings().stream(), more.stream()).map(inMessage).toList());
  }

  /**
   * For a round trip it holds the output and not the body, so that the comparison has the heap to
   * itself.
   */
  private record Reading(
      @Nullable BodyKind kind,
      @Nullable Body body,
      @Nullable Supplier<byte[]> output,
      List<Finding> findings) {
    boolean decoded() {
      return body != null || output != null;
    }
  }

  private Reading encoded(Function<Body, byte[]> encode, Body body, List<Finding> findings) {
    try {
      byte[] output = encode.apply(body);
      return new Reading(body.kind(), null, () -> output, findings);
    } catch (McpttXmlException refused) {
      return new Reading(
          body.kind(),
          null,
          () -> {
            throw refused;
          },
          findings);
    }
  }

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
      // The round trip is of the body as it came, so a decrypted one is not encoded.
      return encoder == null || opening != null
          ? new Reading(kind, tree.toBody(), null, findings.list())
          : encoded(encoder, tree.toBody(), findings.list());
    } catch (McpttXmlException refused) {
      // Findings about a plaintext would give some of it away.
      List<Finding> before = opening == null ? findings.list() : List.of();
      return new Reading(
          kind, null, null, Stream.concat(before.stream(), Stream.of(refused.finding())).toList());
    }
  }

  private boolean roundTrip(
      Reading reading, byte[] input, @Nullable String contentType, List<Finding> differences) {
    try {
      byte[] output = requireNonNull(reading.output()).get();
      // Indentation and wrappers may take the output past the limits that the input kept.
      Limits wide =
          xml.limits()
              .with(Limit.BYTES, output.length + input.length)
              .with(Limit.DEPTH, Math.min(512, xml.limits().get(Limit.DEPTH) + 4));
      Supplier<Tree> before =
          () -> Tree.parse(reader, input, contentType, Findings.forReading(wide));
      Supplier<Tree> after =
          () -> Tree.parse(new TreeReader(wide), output, null, Findings.forReading(wide));
      differences.addAll(RoundTrip.compare(before, after, reading.findings()));
    } catch (McpttXmlException refused) {
      differences.add(
          Code.XML_ROUND_TRIP.of(
              Grade.UNREADABLE,
              "the body cannot be written and read again: " + refused.finding().message()));
    }
    return differences.isEmpty();
  }

  /** The file has no line for it, so it stands where the encoded content starts. */
  private static Finding inEncoded(Finding finding, int line) {
    return new Finding(
        finding.code(),
        finding.severity(),
        finding.tolerated(),
        line,
        1,
        finding.path(),
        "on line " + Math.max(1, finding.line()) + " of the decoded part: " + finding.message());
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

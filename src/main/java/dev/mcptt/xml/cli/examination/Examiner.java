package dev.mcptt.xml.cli.examination;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.cli.input.Context;
import dev.mcptt.xml.cli.input.Origin;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.procedure.Procedure;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.protection.ProtectionException;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.ReferTarget;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Examines the bodies of a unit: its own, and after each list those inside its URIs. */
public final class Examiner {
  private static final Pattern REFER_TO = Pattern.compile("(?i)(?:Refer-To|r)[ \\t]*+:");

  private final McpttXml xml;
  private final BodyCheck check;
  private final @Nullable Keys keys;
  private @Nullable BodyCheck rereading;
  private int otherParts;
  private boolean hasDecrypted;

  /** With an encoder, each body also makes the round trip. */
  public Examiner(McpttXml xml, @Nullable Keys keys, @Nullable Function<Body, byte[]> encoder) {
    this.xml = xml;
    this.check = new BodyCheck(xml, encoder);
    this.keys = keys;
  }

  /** From now on a body that was let go for the round trip is read again for its verdict. */
  public Examiner keepingBodies() {
    rereading = new BodyCheck(xml, null);
    return this;
  }

  /** Tells whether the key has opened a value in a body that was kept. */
  public boolean hasDecrypted() {
    return hasDecrypted;
  }

  /** How many XML parts were passed over because they are no MCPTT body. */
  public int otherParts() {
    return otherParts;
  }

  public Examined examine(Unit unit) {
    Origin origin = unit.origin();
    SipMessage message = unit.message();
    if (unit.isUnread()) {
      return new Examined(unit, List.of(Verdict.withoutBody(origin, unit.copy().findings())));
    }
    if (message == null) {
      Protection key = keyFor(unit.bytes());
      return new Examined(
          unit, withUris(checked(origin, unit.bytes(), null, key), SipBody.empty(xml), key));
    }
    List<Finding> ofMessage = new ArrayList<>(message.findings());
    List<Verdict> verdicts = new ArrayList<>();
    Context context = Context.NONE;
    List<Finding> ofProcedure = List.of();
    try {
      SipBody body = message.body();
      ofMessage.addAll(Allowances.ofParts(unit.copy(), message, body.findings()));
      Opening opening = open(unit, message, body, ofMessage);
      Protection trusted = opening.trusted();
      Procedure procedure = opening.procedure();
      if (procedure != null) {
        context = Context.ofProcedure(procedure.toString());
        ofProcedure = Allowances.ofProcedure(unit.copy(), message, procedure.findings());
      }
      int number = 0;
      for (Part part : body.parts()) {
        for (Verdict verdict : ofPart(origin.withPart(++number), part, body, trusted)) {
          verdicts.add(
              verdict.origin().inside().isEmpty()
                  ? verdict.with(
                      Allowances.ofPart(unit.copy(), part, verdict.decoded(), verdict.findings()))
                  : verdict);
        }
      }
      body.referTo()
          .ifPresent(
              target ->
                  verdicts.addAll(
                      ofUri(origin.withUri("Refer-To"), target, referToLine(message), 1, trusted)));
    } catch (McpttXmlException refused) {
      ofMessage.add(moved(refused.finding(), refused.finding().line() == 0 ? message.line() : 1));
    }
    // A part that a cut left unreadable has nothing to add to the finding about the cut.
    verdicts.removeIf(verdict -> !verdict.decoded() && verdict.findings().isEmpty());
    return new Examined(unit.with(context), verdicts)
        .withGeneral(Allowances.ofMessage(unit.copy(), ofMessage))
        .withProcedure(ofProcedure);
  }

  private @Nullable Protection keyFor(byte[] body) {
    if (keys == null || keys.count() == 1) {
      return keys == null ? null : keys.first();
    }
    return keys.attempt(key -> key.decrypt(xml.decode(body).body(), xml)).key();
  }

  private record Opening(@Nullable Protection trusted, @Nullable Procedure procedure) {}

  /** It comes before the parts are examined, so that the heap does not hold them twice. */
  private Opening open(Unit unit, SipMessage message, SipBody body, List<Finding> findings) {
    SipBody clear = body;
    Protection trusted = null;
    if (keys == null) {
      List<Finding> ofDigests = new ArrayList<>();
      holds(() -> Protection.verifyDigests(body), ofDigests);
      ofDigests.removeAll(findings);
      findings.addAll(Allowances.ofDigests(unit.copy(), message, ofDigests));
    } else {
      Keys.Attempt<SipBody> attempt = keys.attempt(key -> key.unprotect(body));
      clear = requireNonNullElse(attempt.result(), body);
      // An altered part fails under every key, and would get the words for a wrong one.
      if (attempt.failure() == null
          || ((keys.count() == 1 || holds(() -> Protection.verifyDigests(body), findings))
              && holds(() -> attempt.key().verify(body), findings))) {
        trusted = attempt.key();
      }
    }
    return new Opening(trusted, Procedure.of(message, clear).orElse(null));
  }

  private BodyCheck.Result checked(
      Origin origin, byte[] bytes, @Nullable String contentType, @Nullable Protection trusted) {
    BodyCheck.Result result = check.of(origin, bytes, contentType, trusted);
    if (rereading == null || !result.verdict().decoded()) {
      return result;
    }
    Body opened = result.verdict().body();
    if (opened != null && trusted == null) {
      return result;
    }
    Body asSent = rereading.of(origin, bytes, contentType, null).verdict().body();
    if (opened == null) {
      return new BodyCheck.Result(result.verdict().with(asSent), result.uris());
    }
    hasDecrypted |= !opened.equals(asSent);
    return result;
  }

  private static boolean holds(Runnable verification, List<Finding> findings) {
    try {
      verification.run();
      return true;
    } catch (ProtectionException refused) {
      if (!findings.contains(refused.finding())) {
        findings.add(refused.finding());
      }
      return false;
    }
  }

  /** The verdicts have the lines of the text that the body was parsed from. */
  private List<Verdict> ofPart(
      Origin origin, Part part, SipBody body, @Nullable Protection trusted) {
    if (part.kind().isEmpty()) {
      otherParts += part.isXml() ? 1 : 0;
      return List.of();
    }
    byte[] content;
    try {
      content = part.decodedContent();
    } catch (McpttXmlException refused) {
      return List.of(
          Verdict.refused(
              origin, part.kind().get(), List.of(moved(refused.finding(), part.line()))));
    }
    boolean encoded =
        part.isEncoded() || body.containersOf(part).stream().anyMatch(Part::isEncoded);
    return placed(
        withUris(checked(origin, content, part.contentType(), trusted), body, trusted),
        finding ->
            encoded
                ? within("the decoded part", finding, part.line(), 1)
                : moved(finding, part.line()));
  }

  private List<Verdict> withUris(
      BodyCheck.Result result, SipBody container, @Nullable Protection trusted) {
    List<Verdict> verdicts = new ArrayList<>(List.of(result.verdict()));
    for (BodyCheck.EntryUri entry : result.uris()) {
      verdicts.addAll(
          ofUri(
              result.verdict().origin().withUri("entry " + entry.number()),
              ReferTarget.parse(entry.uri(), container),
              entry.line(),
              entry.column(),
              trusted));
    }
    return verdicts;
  }

  private List<Verdict> ofUri(
      Origin origin, ReferTarget target, int line, int column, @Nullable Protection outer) {
    List<Finding> general = new ArrayList<>();
    List<Verdict> verdicts = new ArrayList<>();
    try {
      SipBody body = target.body();
      general.addAll(body.findings());
      // Whatever signatures the body needs were required of the message.
      Runnable verification =
          outer == null
              ? () -> Protection.verifyDigests(body)
              : () -> outer.requiringSignatures(false).verify(body);
      Protection trusted = holds(verification, general) ? outer : null;
      body.parts().forEach(part -> verdicts.addAll(ofPart(origin, part, body, trusted)));
    } catch (UnreadableValueException encrypted) {
      general.add(
          Code.PROTECTION_ENCRYPTED.of(
              Grade.WARNING, "the URI is encrypted, so a body in it was not checked; give --key"));
    } catch (McpttXmlException refused) {
      general.add(refused.finding());
    }
    return placed(
        Verdict.withGeneral(origin, general, List.of(), verdicts),
        finding -> within("the body in the URI", finding, line, column));
  }

  private static int referToLine(SipMessage message) {
    Stream<String> lines = new String(message.bytes(), ISO_8859_1).lines();
    return message.line()
        + (int) lines.takeWhile(line -> !REFER_TO.matcher(line).lookingAt()).count();
  }

  private static List<Verdict> placed(List<Verdict> verdicts, UnaryOperator<Finding> place) {
    return verdicts.stream()
        .map(verdict -> verdict.with(verdict.findings().stream().map(place).toList()))
        .toList();
  }

  /** The input has no line for it, so it stands where what holds it does. */
  private static Finding within(String what, Finding finding, int line, int column) {
    return Findings.moved(
        finding, line, column, "on line " + Math.max(1, finding.line()) + " of " + what + ": ");
  }

  private static Finding moved(Finding finding, int firstLine) {
    return Findings.moved(
        finding, Math.max(1, finding.line()) + firstLine - 1, Math.max(1, finding.column()), "");
  }
}

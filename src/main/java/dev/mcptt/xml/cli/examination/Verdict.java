package dev.mcptt.xml.cli.examination;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.cli.input.Origin;
import dev.mcptt.xml.finding.Finding;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What examining one body found; or, without a kind or a part, what is wrong with a message that
 * has none or with input that could not be read.
 *
 * @param body null if it was refused, or was let go for the round trip
 * @param findings with the lines of the unit's own text; {@link Origin#inFile} gives the file's
 */
public record Verdict(
    Origin origin,
    @Nullable BodyKind kind,
    boolean decoded,
    @Nullable Body body,
    boolean roundTrip,
    List<Finding> findings) {
  static Verdict withoutBody(Origin origin, List<Finding> findings) {
    return new Verdict(origin, null, false, null, false, findings);
  }

  Verdict with(List<Finding> others) {
    return new Verdict(origin, kind, decoded, body, roundTrip, others);
  }

  Verdict with(@Nullable Body kept) {
    return new Verdict(origin, kind, decoded, kept, roundTrip, findings);
  }

  /** Tells whether it is about a body that was examined, with whatever result. */
  public boolean isBody() {
    if (!origin.inside().isEmpty()) {
      return kind != null;
    }
    return (decoded || !isValid())
        && (origin.part() > 0
            || (origin.message() == 0 && findings.stream().noneMatch(InputCode::isOne)));
  }

  public boolean isValid() {
    return passes(false);
  }

  public boolean passes(boolean lenient) {
    return failure(lenient).isEmpty();
  }

  /** The first finding that makes it fail. */
  public Optional<Finding> failure(boolean lenient) {
    return findings.stream()
        .filter(finding -> finding.isError() && !(lenient && finding.tolerated()))
        .findFirst();
  }

  /** For the commands whose result is not the findings. */
  public void noteErrors(Console console) {
    findings.stream().filter(Finding::isError).forEach(finding -> console.note(format(finding)));
  }

  /** As a compiler prints it. */
  public String format(Finding finding) {
    return origin.prefix() + (finding.line() > 0 ? ":" : ": ") + origin.inFile(finding);
  }
}

package dev.mcptt.xml.cli.examination;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.cli.input.Origin;
import dev.mcptt.xml.finding.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What examining one body found; or, without a kind or a part, what is wrong with a message that
 * has none or with input that could not be read.
 *
 * @param body null if it was refused, or was large and let go for the round trip
 * @param findings with the lines of the unit's own text; {@link Origin#inFile} gives the file's
 */
public record Verdict(
    Origin origin,
    @Nullable BodyKind kind,
    boolean decoded,
    @Nullable Body body,
    boolean roundTrip,
    List<Finding> findings,
    Sealed sealed,
    Map<Finding, Ruling> rulings) {
  static Verdict withoutBody(Origin origin, List<Finding> findings) {
    return refused(origin, null, findings);
  }

  static Verdict refused(Origin origin, @Nullable BodyKind kind, List<Finding> findings) {
    return new Verdict(origin, kind, false, null, false, findings, Sealed.NOTHING, Map.of());
  }

  static List<Verdict> withGeneral(
      Origin origin, List<Finding> before, List<Finding> after, List<Verdict> verdicts) {
    if (before.isEmpty() && after.isEmpty()) {
      return verdicts;
    }
    List<Verdict> all =
        new ArrayList<>(verdicts.isEmpty() ? List.of(withoutBody(origin, List.of())) : verdicts);
    Verdict first = all.get(0);
    all.set(0, first.with(Stream.of(before, first.findings, after).flatMap(List::stream).toList()));
    return all;
  }

  Verdict with(List<Finding> others) {
    return new Verdict(origin, kind, decoded, body, roundTrip, others, sealed, rulings);
  }

  Verdict with(@Nullable Body kept) {
    return new Verdict(origin, kind, decoded, kept, roundTrip, findings, sealed, rulings);
  }

  public Verdict with(Map<Finding, Ruling> ruled) {
    return new Verdict(origin, kind, decoded, body, roundTrip, findings, sealed, ruled);
  }

  public Ruling ruling(Finding finding) {
    return rulings.getOrDefault(finding, Ruling.PLAIN);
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

  /** Tells whether no finding is an error, whatever was waived. */
  public boolean isValid() {
    return findings.stream().noneMatch(Finding::isError);
  }

  public boolean passes(boolean lenient) {
    return failure(lenient).isEmpty();
  }

  /** The first finding that makes it fail. */
  public Optional<Finding> failure(boolean lenient) {
    return findings.stream().filter(finding -> fails(finding, lenient)).findFirst();
  }

  /** Tells whether it fails, and only for what an earlier message was charged with. */
  boolean onlyRepeatsFailure(boolean lenient) {
    return !passes(lenient)
        && findings.stream().allMatch(one -> !fails(one, lenient) || ruling(one).isRepeat());
  }

  private boolean fails(Finding finding, boolean lenient) {
    Ruling ruling = ruling(finding);
    return !ruling.waived()
        && (ruling.fails() || (finding.isError() && !(lenient && finding.tolerated())));
  }

  /** For the commands whose result is not the findings. */
  public void noteErrors(Console console) {
    findings.stream().filter(Finding::isError).forEach(finding -> console.note(format(finding)));
  }

  /** As a compiler prints it. */
  public String format(Finding finding) {
    Ruling ruling = ruling(finding);
    return origin.prefix()
        + (finding.line() > 0 ? ":" : ": ")
        + origin.inFile(finding)
        + (ruling.waived() ? " (waived)" : ruling.fails() ? " (fails by --fail-on)" : "");
  }
}

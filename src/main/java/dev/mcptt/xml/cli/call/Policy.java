package dev.mcptt.xml.cli.call;

import dev.mcptt.xml.cli.examination.Tally;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.report.Explanations;
import dev.mcptt.xml.cli.report.Signal;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Which findings are waived, and which fail whatever their grade. */
public final class Policy {
  public static final Policy NONE = new Policy(List.of(), List.of(), text -> {});

  private static final Set<String> LEAVES_SEALED =
      Set.of(Code.PROTECTION_UNKNOWN_KEY.id, Code.PROTECTION_DECRYPTION.id);

  /** An empty host stands for all. */
  private record Rule(Set<String> codes, String host) {
    static Rule parse(String option, String text) {
      String[] halves = text.split("@", 2);
      Set<String> codes = Explanations.codesFor(halves[0]);
      if (codes.isEmpty()) {
        throw new IllegalArgumentException(
            option
                + ": no code is or starts with "
                + Words.quote(halves[0])
                + "; explain lists them");
      }
      if (halves.length > 1 && halves[1].isBlank()) {
        throw new IllegalArgumentException(
            option + ": a host must follow the @ in " + Words.quote(text));
      }
      return new Rule(codes, halves.length > 1 ? halves[1] : "");
    }

    boolean covers(Finding finding, String sender) {
      return codes.contains(finding.code()) && names(sender);
    }

    /** Where the input has no addresses, the sender is a URI. */
    boolean names(String sender) {
      String endpoint = sender.replaceFirst("^sips?:(?:.*@)?([^;]*).*", "$1");
      return (host.isEmpty()
          || Stream.of(sender, endpoint, Passage.host(endpoint), "[" + Passage.host(endpoint) + "]")
              .anyMatch(host::equalsIgnoreCase));
    }
  }

  private final List<Rule> waivers;
  private final List<Rule> failures;
  private final Consumer<String> note;
  private final Set<String> noted = new HashSet<>();
  private final List<Rule> unmet;

  /**
   * @throws IllegalArgumentException for what names no code, which would else do nothing in silence
   */
  public Policy(List<String> waive, List<String> failOn, Consumer<String> note) {
    waivers = waive.stream().map(text -> Rule.parse("--waive", text)).toList();
    failures = failOn.stream().map(text -> Rule.parse("--fail-on", text)).toList();
    this.note = note;
    unmet =
        new ArrayList<>(
            Stream.concat(waivers.stream(), failures.stream())
                .filter(rule -> !rule.host.isEmpty())
                .toList());
  }

  void meet(String sender) {
    unmet.removeIf(rule -> rule.names(sender));
  }

  /** A mistyped host would else switch a gate off in silence. */
  public void noteUnknownHosts() {
    unmet.stream()
        .map(Rule::host)
        .distinct()
        .forEach(
            host ->
                note.accept(
                    "no message was sent by "
                        + Words.quote(host)
                        + ", so the option that names it did nothing"));
  }

  boolean waives(Verdict verdict, Finding finding, String author, boolean staysEncrypted) {
    if (waivers.stream().noneMatch(rule -> rule.covers(finding, author))) {
      return false;
    }
    boolean wasNotChecked =
        Tally.isUnchecked(finding)
            || Signal.mayHideBody(finding)
            || finding.code().equals(Code.LIMIT_FINDINGS.id)
            || LEAVES_SEALED.contains(finding.code())
            || (staysEncrypted && finding.code().startsWith("protection.") && !finding.tolerated())
            || (verdict.isBody() && !verdict.decoded() && !finding.tolerated());
    if (wasNotChecked && noted.add(finding.code())) {
      note.accept(
          finding.code() + " is not waived, because it means that something was not checked");
    }
    return !wasNotChecked;
  }

  boolean fails(Finding finding, String author) {
    return failures.stream().anyMatch(rule -> rule.covers(finding, author));
  }
}

package dev.mcptt.xml.cli.report;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.info.ServiceInfo;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints a line for each message, with two spaces between its columns. */
public final class BriefReport implements Report {
  private final Console console;
  private final boolean manyFiles;
  private String file = "";

  /** With several files, the name of each stands above its lines. */
  public BriefReport(Console console, boolean manyFiles) {
    this.console = console;
    this.manyFiles = manyFiles;
  }

  @Override
  public void add(Unit unit, List<Verdict> verdicts) {
    if (manyFiles && !unit.origin().file().equals(file)) {
      file = unit.origin().file();
      console.line(file + ":");
    }
    if (!unit.isUnread()) {
      String warning = Headline.warning(unit);
      BodyKind kind = unit.message() == null ? verdicts.get(0).kind() : null;
      Stream<String> columns =
          Stream.of(
              String.format(Locale.ROOT, "%-10s", unit.place()),
              unit.origin().seen().time(),
              Parties.sender(unit),
              kind == null ? Headline.label(unit) : kind.id(),
              unit.context().procedure(),
              marks(verdicts),
              warning.isEmpty() ? "" : "Warning: " + warning);
      console.line(columns.filter(column -> !column.isEmpty()).collect(Collectors.joining("  ")));
    }
    verdicts.forEach(verdict -> verdict.noteErrors(console));
  }

  /**
   * An emergency location report must not make a request that lost its flag look as if it had one.
   */
  private static String marks(List<Verdict> verdicts) {
    boolean hasFlag =
        Signal.of(
                verdicts.stream().filter(verdict -> verdict.body() instanceof ServiceInfo).toList())
            .contains(Signal.EMERGENCY);
    return Signal.of(verdicts).stream()
        .map(
            signal ->
                "[" + signal.words + (signal == Signal.EMERGENCY && !hasFlag ? " location]" : "]"))
        .collect(Collectors.joining(" "));
  }
}

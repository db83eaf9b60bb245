package dev.mcptt.xml.cli.report;

import dev.mcptt.xml.cli.examination.Tally;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Unit;
import java.io.IOException;
import java.util.List;

/** One output format of {@code check} or {@code show}. */
public interface Report {
  /**
   * Is called for every unit as it is read, for a message without a body too. The findings have the
   * lines of the unit's own text, and its origin has those of the file.
   */
  void add(Unit unit, List<Verdict> verdicts);

  /** Is called after the last unit. */
  default void finish(Tally tally) throws IOException {}
}

package dev.mcptt.xml.cli.examination;

import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.finding.Finding;
import java.util.List;

/** A unit with the verdicts on its bodies. A message with no body of ours and no fault has none. */
public record Examined(Unit unit, List<Verdict> verdicts) {
  /** Findings about a whole message go with its first body. */
  Examined withGeneral(List<Finding> general) {
    return new Examined(unit, Verdict.withGeneral(unit.origin(), general, List.of(), verdicts));
  }

  /** What the procedure says comes after what is wrong with that body itself. */
  public Examined withProcedure(List<Finding> findings) {
    return new Examined(unit, Verdict.withGeneral(unit.origin(), List.of(), findings, verdicts));
  }
}

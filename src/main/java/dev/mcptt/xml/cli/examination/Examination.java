package dev.mcptt.xml.cli.examination;

import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.cli.input.file.InputFile;
import dev.mcptt.xml.cli.input.file.Inputs;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/** Takes every unit of a file through the examiner, and says why if that checks nothing. */
public final class Examination {
  private final Inputs inputs;
  private final Examiner examiner;
  private final UnaryOperator<Examined> judge;
  private final Console console;
  private final Tally tally;
  private boolean hasResult;

  /** The judge sees each unit in turn, and may add what the earlier ones tell about it. */
  public Examination(
      Inputs inputs,
      Examiner examiner,
      UnaryOperator<Examined> judge,
      Tally tally,
      Console console) {
    this.judge = judge;
    this.tally = tally;
    this.inputs = inputs;
    this.examiner = examiner;
    this.console = console;
  }

  /** Sets the exit status too. A file that cannot be read is reported, and the others go on. */
  public void ofPaths(List<String> paths, BiConsumer<Unit, List<Verdict>> each) {
    InputFile.forEach(paths, console, file -> ofFile(file, each));
  }

  /** A message that has no body of ours and no fault comes with no verdict. */
  public void ofFile(InputFile file, BiConsumer<Unit, List<Verdict>> each) throws IOException {
    long before = tally.messages;
    hasResult = false;
    inputs.read(
        file,
        unit -> {
          console.stopIfOutputIsBroken();
          Examined examined = judge.apply(examiner.examine(unit));
          List<Verdict> verdicts = examined.verdicts();
          tally.add(unit, verdicts);
          tally.otherParts = examiner.otherParts();
          hasResult |=
              verdicts.stream()
                  .anyMatch(
                      verdict -> verdict.isBody() || !verdict.isValid() || !verdict.passes(false));
          if (tally.failedVerdicts > 0) {
            console.inputHasErrors();
          }
          each.accept(examined.unit(), verdicts);
        });
    long messages = tally.messages - before;
    if (!hasResult && file.named()) {
      console.note(
          file.name()
              + ": nothing to check: "
              + (messages == 0
                  ? "it holds no SIP message"
                  : "no MCPTT body is in its " + messages + " SIP message(s)"));
    }
  }
}

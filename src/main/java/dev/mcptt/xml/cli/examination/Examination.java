package dev.mcptt.xml.cli.examination;

import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.cli.input.file.InputFile;
import dev.mcptt.xml.cli.input.file.Inputs;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;

/** Takes every unit of a file through the examiner, and says why if that checks nothing. */
public final class Examination {
  private final Inputs inputs;
  private final Examiner examiner;
  private final Console console;
  private final Tally tally;
  private boolean hasResult;

  public Examination(Inputs inputs, Examiner examiner, Tally tally, Console console) {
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
          List<Verdict> verdicts = examiner.examine(unit);
          tally.add(unit, verdicts);
          tally.otherParts = examiner.otherParts();
          hasResult |=
              verdicts.stream().anyMatch(verdict -> verdict.isBody() || !verdict.isValid());
          if (tally.failedVerdicts > 0) {
            console.inputHasErrors();
          }
          each.accept(unit, verdicts);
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

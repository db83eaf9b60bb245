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
  private long messages;
  private boolean hasResult;

  public Examination(Inputs inputs, Examiner examiner, Console console) {
    this.inputs = inputs;
    this.examiner = examiner;
    this.console = console;
  }

  /** Sets the exit status too. A file that cannot be read is reported, and the others go on. */
  public void ofPaths(List<String> paths, boolean lenient, BiConsumer<Unit, List<Verdict>> each) {
    InputFile.forEach(paths, console, file -> ofFile(file, lenient, each));
  }

  /** A message that has no body of ours and no fault comes with no verdict. */
  public void ofFile(InputFile file, boolean lenient, BiConsumer<Unit, List<Verdict>> each)
      throws IOException {
    messages = 0;
    hasResult = false;
    inputs.read(
        file,
        unit -> {
          List<Verdict> verdicts = examiner.examine(unit);
          messages += unit.message() == null ? 0 : 1;
          hasResult |=
              verdicts.stream().anyMatch(verdict -> verdict.isBody() || !verdict.isValid());
          if (!verdicts.stream().allMatch(verdict -> verdict.passes(lenient))) {
            console.inputHasErrors();
          }
          each.accept(unit, verdicts);
        });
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

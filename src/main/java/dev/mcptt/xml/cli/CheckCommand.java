package dev.mcptt.xml.cli;

import dev.mcptt.xml.McpttXml;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Validates each body, then decodes and encodes it and compares the two as XML.")
final class CheckCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON,
    JUNIT
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json (one line a body) or junit.")
  private Format format = Format.TEXT;

  @Option(
      names = "--lenient",
      description = "Passes errors that have one meaning and are tolerated.")
  private boolean lenient;

  @Mixin private KeyOptions key = new KeyOptions();

  @Mixin private LimitOptions limits = new LimitOptions();

  @Parameters(arity = "1..*", paramLabel = "PATH", description = InputFile.PARAMETER)
  private List<String> paths = new ArrayList<>();

  private final Console console;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    McpttXml xml = limits.codec().indent(false).build();
    Examiner examiner = new Examiner(xml, key.read(), xml::encode);
    TextReport text = new TextReport(console, lenient);
    JunitReport junit = new JunitReport(lenient);
    Units.forEach(
        paths,
        xml,
        console,
        unit -> {
          List<Verdict> verdicts = examiner.examine(unit);
          if (!verdicts.stream().allMatch(verdict -> verdict.passes(lenient))) {
            console.inputHasErrors();
          }
          switch (format) {
            case TEXT -> text.add(unit, verdicts);
            case JSON -> verdicts.forEach(verdict -> console.line(verdict.toJson().toString()));
            case JUNIT -> verdicts.forEach(junit::add);
          }
        });
    if (format == Format.TEXT) {
      text.summarise(examiner.otherParts());
    }
    if (format == Format.JUNIT) {
      junit.writeTo(console);
    }
    return Console.FINE;
  }
}

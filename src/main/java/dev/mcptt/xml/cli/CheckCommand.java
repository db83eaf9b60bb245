package dev.mcptt.xml.cli;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.cli.call.Judge;
import dev.mcptt.xml.cli.call.Policy;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.examination.Examination;
import dev.mcptt.xml.cli.examination.Examiner;
import dev.mcptt.xml.cli.examination.Tally;
import dev.mcptt.xml.cli.report.JsonReport;
import dev.mcptt.xml.cli.report.JunitReport;
import dev.mcptt.xml.cli.report.Report;
import dev.mcptt.xml.cli.report.TextReport;
import dev.mcptt.xml.cli.report.html.HtmlReport;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description =
        "Validates each body and its round trip, holds each request against its procedure, and follows calls across hops.")
final class CheckCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON,
    JUNIT,
    HTML
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json (one line a body), junit, or html (one page).")
  private Format format = Format.TEXT;

  @Option(
      names = "--lenient",
      description = "Passes errors that have one meaning and are tolerated.")
  private boolean lenient;

  @Option(
      names = "--release",
      paramLabel = "N",
      description = "Reports what Release 17, 18, 19 or 20 lacks, in mcptt-info and location-info.")
  private @Nullable Integer release;

  @Option(
      names = "--waive",
      paramLabel = "CODE[@HOST]",
      description =
          "Passes the findings of a code, or of a prefix such as schema., from one sender or all. They are counted as waived.")
  private List<String> waived = new ArrayList<>();

  @Option(
      names = "--fail-on",
      paramLabel = "CODE[@HOST]",
      description = "Makes the warnings of a code, or of a prefix such as procedure., fail.")
  private List<String> failing = new ArrayList<>();

  @Mixin private KeyOptions key = new KeyOptions();

  @Mixin private InputOptions input = new InputOptions();

  @Mixin private LimitOptions limits = new LimitOptions();

  @Parameters(arity = "1..*", paramLabel = "PATH", description = InputOptions.PATH)
  private List<String> paths = new ArrayList<>();

  private final Console console;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    McpttXml.Builder codec = limits.codec().indent(false);
    McpttXml xml = (release == null ? codec : codec.release(release)).build();
    Examiner examiner = new Examiner(xml, key.read(), xml::encode);
    Policy policy = new Policy(waived, failing, console::note);
    Judge judge = new Judge(policy, format == Format.HTML);
    Tally tally = new Tally(lenient);
    Report report =
        switch (format) {
          case TEXT -> new TextReport(console);
          case JSON -> new JsonReport(console);
          case JUNIT -> new JunitReport(console, lenient);
          case HTML -> new HtmlReport(console, examiner.keepingBodies(), tally);
        };
    new Examination(input.inputs(xml, console), examiner, judge, tally, console)
        .ofPaths(paths, report::add);
    policy.noteUnknownHosts();
    report.finish(tally);
    return Console.FINE;
  }
}

package dev.mcptt.xml.cli;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.cli.call.Judge;
import dev.mcptt.xml.cli.call.Policy;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.examination.Examination;
import dev.mcptt.xml.cli.examination.Examiner;
import dev.mcptt.xml.cli.examination.Tally;
import dev.mcptt.xml.cli.input.file.InputFile;
import dev.mcptt.xml.cli.report.BriefReport;
import dev.mcptt.xml.cli.report.Report;
import dev.mcptt.xml.cli.report.ValuesReport;
import dev.mcptt.xml.cli.report.geo.GeoJsonReport;
import dev.mcptt.xml.value.Arc;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "show",
    description =
        "Prints the values of each body in human terms: degrees, metres, MCC and MNC, flag names.")
final class ShowCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON,
    GEOJSON
  }

  /** Takes the name with hyphens, as other names on the command line have them. */
  static final class ArcUnits implements ITypeConverter<Arc.Convention> {
    @Override
    public Arc.Convention convert(String name) {
      return Arrays.stream(Arc.Convention.values())
          .filter(known -> known.name().replace('_', '-').equalsIgnoreCase(name))
          .findFirst()
          .orElseThrow(() -> new TypeConversionException("expected metres or five-metre-steps"));
    }
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json (one line a body) or geojson (positions and areas).")
  private Format format = Format.TEXT;

  @Option(
      names = "--arcs",
      converter = ArcUnits.class,
      paramLabel = "UNIT",
      description =
          "What the radius of an arc is in, for geojson: metres (the default), five-metre-steps or standard.")
  private Arc.Convention arcs = Arc.Convention.METRES;

  @Option(
      names = "--brief",
      description =
          "Prints one line a message: place, time, sender, method or status, procedure, flags and Warning.")
  private boolean brief;

  @Mixin private KeyOptions key = new KeyOptions();

  @Mixin private InputOptions input = new InputOptions();

  @Mixin private LimitOptions limits = new LimitOptions();

  @Parameters(arity = "1..*", paramLabel = "PATH", description = InputOptions.PATH)
  private List<String> paths = new ArrayList<>();

  private final Console console;

  ShowCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (brief && format != Format.TEXT) {
      throw new IllegalArgumentException("--brief prints text, and takes no other --format");
    }
    McpttXml xml = limits.codec().build();
    Examiner examiner = new Examiner(xml, key.read(), null);
    Tally tally = new Tally(false);
    Examination examination =
        new Examination(
            input.inputs(xml, console), examiner, new Judge(Policy.NONE, false), tally, console);
    List<InputFile> files = InputFile.listAll(paths, console);
    Report report =
        switch (format) {
          case TEXT ->
              brief ? new BriefReport(console, files.size() > 1) : new ValuesReport(console, false);
          case JSON -> new ValuesReport(console, true);
          case GEOJSON -> new GeoJsonReport(console, arcs);
        };
    InputFile.visit(files, console, file -> examination.ofFile(file, report::add));
    report.finish(tally);
    if (format != Format.JSON && !tally.sealed().isEmpty()) {
      console.note(tally.sealed());
    }
    return Console.FINE;
  }
}

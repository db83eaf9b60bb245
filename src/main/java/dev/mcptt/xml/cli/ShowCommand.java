package dev.mcptt.xml.cli;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.examination.Examination;
import dev.mcptt.xml.cli.examination.Examiner;
import dev.mcptt.xml.cli.examination.Tally;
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
          "What the radius of an arc is in, for geojson: metres (the default) or five-metre-steps.")
  private Arc.Convention arcs = Arc.Convention.METRES;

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
    McpttXml xml = limits.codec().build();
    Examiner examiner = new Examiner(xml, key.read(), null);
    Report report =
        format == Format.GEOJSON
            ? new GeoJsonReport(console, arcs)
            : new ValuesReport(console, format == Format.JSON);
    Tally tally = new Tally(false);
    new Examination(input.inputs(xml, console), examiner, tally, console)
        .ofPaths(paths, report::add);
    report.finish(tally);
    return Console.FINE;
  }
}

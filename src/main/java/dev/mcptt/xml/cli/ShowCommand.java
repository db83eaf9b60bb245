package dev.mcptt.xml.cli;

import com.google.gson.JsonObject;
import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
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
    name = "show",
    description =
        "Prints the values of each body in human terms: degrees, metres, MCC and MNC, flag names.")
final class ShowCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default) or json (one line a body).")
  private Format format = Format.TEXT;

  @Mixin private KeyOptions key = new KeyOptions();

  @Mixin private LimitOptions limits = new LimitOptions();

  @Parameters(arity = "1..*", paramLabel = "PATH", description = InputFile.PARAMETER)
  private List<String> paths = new ArrayList<>();

  private final Console console;
  private String separator = "";

  ShowCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    McpttXml xml = limits.codec().build();
    Examiner examiner = new Examiner(xml, key.read(), null);
    Units.forEach(paths, xml, console, unit -> examiner.examine(unit).forEach(this::show));
    return Console.FINE;
  }

  private void show(Verdict verdict) {
    Body body = verdict.body();
    if (format == Format.JSON) {
      showJson(verdict, body);
    } else {
      if (body != null) {
        console.line(verdict.origin().title() + ": " + body.kind().id());
        ValueWalk.walk(body, shown -> console.line(shown.toText()));
      }
      verdict.noteErrors(console);
    }
    if (!verdict.isValid()) {
      console.inputHasErrors();
    }
  }

  /** In pieces, because the values of a large body need not fit in memory as one line. */
  private void showJson(Verdict verdict, @Nullable Body body) {
    JsonObject head = verdict.toJson();
    head.remove("roundTrip");
    String fields = head.toString();
    console.piece(fields.substring(0, fields.length() - 1) + ",\"values\":[");
    separator = "";
    if (body != null) {
      ValueWalk.walk(
          body,
          shown -> {
            if (shown.state() != Shown.State.CONTAINER) {
              console.piece(separator + shown.toJson());
              separator = ",";
            }
          });
    }
    console.line("]}");
  }
}

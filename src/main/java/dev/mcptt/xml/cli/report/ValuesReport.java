package dev.mcptt.xml.cli.report;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.internal.display.Shown;
import dev.mcptt.xml.internal.display.ValueWalk;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints the values of each body in human terms, as text or as one line of JSON. */
public final class ValuesReport implements Report {
  private static final Gson GSON = new Gson();

  private final Console console;
  private final boolean json;
  private String separator = "";

  public ValuesReport(Console console, boolean json) {
    this.console = console;
    this.json = json;
  }

  @Override
  public void add(Unit unit, List<Verdict> verdicts) {
    verdicts.forEach(verdict -> show(unit, verdict));
  }

  private void show(Unit unit, Verdict verdict) {
    Body body = verdict.body();
    if (json) {
      showJson(unit, verdict, body);
    } else {
      if (body != null) {
        console.line(verdict.origin().title() + ": " + body.kind().id());
        ValueWalk.walk(body.kind().id(), body.bound(), shown -> console.line(shown.toText()));
      }
      verdict.noteErrors(console);
    }
  }

  /** In pieces, because the values of a large body need not fit in memory as one line. */
  private void showJson(Unit unit, Verdict verdict, @Nullable Body body) {
    JsonObject head = JsonReport.toJson(unit, verdict);
    head.remove("roundTrip");
    String fields = head.toString();
    console.piece(fields.substring(0, fields.length() - 1) + ",\"values\":[");
    separator = "";
    if (body != null) {
      ValueWalk.walk(
          body.kind().id(),
          body.bound(),
          shown -> {
            if (shown.state() != Shown.State.CONTAINER) {
              console.piece(separator + toJson(shown));
              separator = ",";
            }
          });
    }
    console.line("]}");
  }

  private static JsonObject toJson(Shown shown) {
    JsonObject json = new JsonObject();
    json.addProperty("path", shown.place().path());
    json.addProperty("state", shown.state().id());
    json.addProperty("text", shown.text());
    shown.details().forEach((name, value) -> json.add(name, GSON.toJsonTree(value)));
    return json;
  }
}

package dev.mcptt.xml.cli.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.examination.Ruling;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Context;
import dev.mcptt.xml.cli.input.Origin;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.finding.Finding;
import java.util.List;

/** Prints one line of JSON for each verdict. */
public final class JsonReport implements Report {
  private final Console console;

  public JsonReport(Console console) {
    this.console = console;
  }

  @Override
  public void add(Unit unit, List<Verdict> verdicts) {
    verdicts.forEach(verdict -> console.line(toJson(unit, verdict).toString()));
  }

  static JsonObject toJson(Unit unit, Verdict verdict) {
    Origin origin = verdict.origin();
    BodyKind kind = verdict.kind();
    JsonObject json = new JsonObject();
    json.addProperty("file", origin.file());
    if (origin.seen().frame() > 0) {
      json.addProperty("frame", origin.seen().frame());
    }
    if (origin.message() > 0) {
      json.addProperty("message", origin.message());
      json.addProperty("callId", origin.callId());
    }
    if (origin.part() > 0) {
      json.addProperty("part", origin.part());
    }
    addIfKnown(json, "inside", origin.inside());
    addIfKnown(json, "time", origin.seen().time());
    addIfKnown(json, "source", origin.seen().source());
    addIfKnown(json, "destination", origin.seen().destination());
    Context context = unit.context();
    addIfKnown(json, "procedure", context.procedure());
    if (!context.joinedBy().isEmpty()) {
      json.addProperty("call", context.call());
      json.addProperty("joinedBy", context.joinedBy());
    }
    json.addProperty("kind", kind == null ? null : kind.id());
    json.addProperty("decoded", verdict.decoded());
    json.addProperty("valid", verdict.isValid());
    json.addProperty("roundTrip", verdict.roundTrip());
    if (verdict.sealed().isAny()) {
      JsonObject unchecked = new JsonObject();
      unchecked.addProperty("signatures", verdict.sealed().signatures());
      unchecked.addProperty("encryptedValues", verdict.sealed().values());
      json.add("unchecked", unchecked);
    }
    JsonArray list = new JsonArray();
    verdict
        .findings()
        .forEach(finding -> list.add(toJson(origin.inFile(finding), verdict.ruling(finding))));
    json.add("findings", list);
    return json;
  }

  private static JsonObject toJson(Finding finding, Ruling ruling) {
    JsonObject json = new JsonObject();
    json.addProperty("code", finding.code());
    json.addProperty("severity", finding.isError() ? "error" : "warning");
    json.addProperty("tolerated", finding.tolerated());
    json.addProperty("line", finding.line());
    json.addProperty("column", finding.column());
    json.addProperty("path", finding.path());
    json.addProperty("message", finding.message());
    if (ruling.waived() || ruling.fails()) {
      json.addProperty(ruling.waived() ? "waived" : "fails", true);
    }
    addIfKnown(json, "repeats", ruling.place());
    addIfKnown(json, "author", ruling.author());
    return json;
  }

  private static void addIfKnown(JsonObject json, String name, String value) {
    if (!value.isEmpty()) {
      json.addProperty(name, value);
    }
  }
}

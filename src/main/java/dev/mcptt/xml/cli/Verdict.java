package dev.mcptt.xml.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.Finding;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What examining one body found; or, without a kind or a part, one message that has none.
 *
 * @param body null if it was refused, or was let go for the round trip
 * @param findings with the lines of the file
 */
record Verdict(
    Origin origin,
    @Nullable BodyKind kind,
    boolean decoded,
    @Nullable Body body,
    boolean roundTrip,
    List<Finding> findings) {
  boolean isValid() {
    return passes(false);
  }

  boolean passes(boolean lenient) {
    return failure(lenient).isEmpty();
  }

  /** The first finding that makes it fail. */
  Optional<Finding> failure(boolean lenient) {
    return findings.stream()
        .filter(finding -> finding.isError() && !(lenient && finding.tolerated()))
        .findFirst();
  }

  /** For the commands whose result is not the findings. */
  void noteErrors(Console console) {
    findings.stream().filter(Finding::isError).forEach(finding -> console.note(format(finding)));
  }

  JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("file", origin.file());
    if (origin.frame() > 0) {
      json.addProperty("frame", origin.frame());
    }
    if (origin.message() > 0) {
      json.addProperty("message", origin.message());
      json.addProperty("callId", origin.callId());
    }
    if (origin.part() > 0) {
      json.addProperty("part", origin.part());
    }
    json.addProperty("kind", kind == null ? null : kind.id());
    json.addProperty("decoded", decoded);
    json.addProperty("valid", isValid());
    json.addProperty("roundTrip", roundTrip);
    JsonArray list = new JsonArray();
    findings.forEach(finding -> list.add(toJson(finding)));
    json.add("findings", list);
    return json;
  }

  private static JsonObject toJson(Finding finding) {
    JsonObject json = new JsonObject();
    json.addProperty("code", finding.code());
    json.addProperty("severity", finding.isError() ? "error" : "warning");
    json.addProperty("tolerated", finding.tolerated());
    json.addProperty("line", finding.line());
    json.addProperty("column", finding.column());
    json.addProperty("path", finding.path());
    json.addProperty("message", finding.message());
    return json;
  }

  /** As a compiler prints it. */
  String format(Finding finding) {
    return origin.prefix() + (finding.line() > 0 ? ":" : ": ") + finding;
  }
}

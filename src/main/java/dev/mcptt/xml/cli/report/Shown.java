package dev.mcptt.xml.cli.report;

import com.google.gson.JsonObject;
import java.util.Locale;

/**
 * One line of {@code show}.
 *
 * @param depth levels below the root
 * @param text the value in human terms
 * @param details further JSON fields, such as value, unit and raw
 */
record Shown(int depth, String name, String path, State state, String text, JsonObject details) {
  enum State {
    CONTAINER,
    PLAIN,
    ENCRYPTED,
    MASKED,
    UNREADABLE,
    UNKNOWN
  }

  String toText() {
    return "  ".repeat(depth)
        + name
        + (state == State.UNKNOWN ? " (unknown)" : "")
        + (text.isEmpty() && state != State.PLAIN ? "" : ": " + text);
  }

  JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("path", path);
    json.addProperty("state", state.name().toLowerCase(Locale.ROOT));
    json.addProperty("text", text);
    details.asMap().forEach(json::add);
    return json;
  }
}

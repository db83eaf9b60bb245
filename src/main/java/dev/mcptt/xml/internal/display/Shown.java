package dev.mcptt.xml.internal.display;

import dev.mcptt.xml.internal.declaration.SimpleType;
import dev.mcptt.xml.internal.report.Words;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One element or attribute of a body, as {@link ValueWalk} meets it.
 *
 * @param text the value in human terms
 * @param details the JSON fields of {@code show}, such as value, unit and raw
 * @param value what it stands for as a Java object, if it is readable
 */
public record Shown(
    Place place,
    State state,
    String text,
    Map<String, @Nullable Object> details,
    @Nullable Object value) {
  public enum State {
    CONTAINER,
    PLAIN,
    ENCRYPTED,
    MASKED,
    UNREADABLE,
    UNKNOWN;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Where in its body something stands.
   *
   * @param depth levels below the root
   * @param repeats whether it may have siblings of its name
   * @param type that of its text, if it has any
   */
  public record Place(
      int depth, String name, String path, boolean repeats, @Nullable SimpleType type) {
    Place below(String child, String index, boolean many, @Nullable SimpleType text) {
      return new Place(depth + 1, child, path + "/" + Words.shorten(child) + index, many, text);
    }

    Place below(String child) {
      return below(child, "", false, null);
    }
  }

  public String toText() {
    return "  ".repeat(place.depth)
        + place.name
        + (state == State.UNKNOWN ? " (unknown)" : "")
        + (text.isEmpty() && state != State.PLAIN ? "" : ": " + text);
  }
}

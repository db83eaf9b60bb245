package dev.mcptt.xml.internal.display;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.bind.BoundElement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a body as JSON. docs/values.md gives the shape. */
public final class Json {
  private static final String VALUE = "#value";

  private Json() {}

  public static String of(String kind, BoundElement bound) {
    List<Map<String, Object>> open =
        new ArrayList<>(List.of(new LinkedHashMap<>(Map.of("#kind", kind))));
    ValueWalk.walk(
        kind,
        bound,
        shown -> {
          open.subList(shown.place().depth(), open.size()).clear();
          Map<String, Object> member = member(shown);
          add(open.get(open.size() - 1), shown, member);
          open.add(member);
        });
    StringBuilder out = new StringBuilder();
    write(open.get(0), out);
    return out.toString();
  }

  private static Map<String, Object> member(Shown shown) {
    Map<String, Object> member = new LinkedHashMap<>();
    Map<String, @Nullable Object> details = shown.details();
    if (details.containsKey("namespace")) {
      member.put("#name", shown.place().name());
    }
    if (shown.state() != Shown.State.PLAIN && shown.state() != Shown.State.CONTAINER) {
      member.put("#state", shown.state().id());
      member.put("#text", shown.text());
    } else if (shown.value() != null) {
      member.put(VALUE, requireNonNullElse(details.get("value"), shown.value()));
    }
    for (String field : List.of("unit", "namespace")) {
      Optional.ofNullable(details.get(field)).ifPresent(given -> member.put("#" + field, given));
    }
    return member;
  }

  /** An unknown name could be any other's, so those have a list of their own. */
  private static void add(Map<String, Object> parent, Shown shown, Map<String, Object> member) {
    boolean unknown = member.containsKey("#name");
    parent.merge(
        unknown ? "#unknown" : shown.place().name(),
        unknown || shown.place().repeats() ? new Several(member) : member,
        (earlier, unused) ->
            (earlier instanceof Several list ? list : new Several(earlier)).and(member));
  }

  private record Several(List<Object> items) {
    Several(Object first) {
      this(new ArrayList<>(List.of(first)));
    }

    Several and(Object item) {
      items.add(item);
      return this;
    }
  }

  private static void write(Object value, StringBuilder out) {
    if (value instanceof Several several) {
      write(several.items, out);
    } else if (value instanceof Map<?, ?> map && map.keySet().equals(Set.of(VALUE))) {
      write(requireNonNull(map.get(VALUE)), out);
    } else if (value instanceof Map<?, ?> map) {
      out.append('{');
      map.forEach(
          (name, member) -> {
            write(name, separated(out));
            write(member, out.append(':'));
          });
      out.append('}');
    } else if (value instanceof List<?> list) {
      out.append('[');
      list.forEach(item -> write(item, separated(out)));
      out.append(']');
    } else if (value instanceof String text) {
      quote(text, out);
    } else {
      out.append(value);
    }
  }

  private static StringBuilder separated(StringBuilder out) {
    char last = out.charAt(out.length() - 1);
    return last == '{' || last == '[' ? out : out.append(',');
  }

  /** Whatever could end a script or act on a terminal is escaped too. */
  private static void quote(String text, StringBuilder out) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c == '<' || Character.isISOControl(c) || (c >= 0x200B && c <= 0x206F)) {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }
}

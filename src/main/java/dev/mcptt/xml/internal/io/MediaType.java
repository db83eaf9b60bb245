package dev.mcptt.xml.internal.io;

import dev.mcptt.xml.internal.model.XmlText;
import dev.mcptt.xml.internal.report.Code;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Content-Type value.
 *
 * @param type type and subtype in lower case
 * @param parameters by lower-case name; a repeated one has all its different values
 */
public record MediaType(String type, Map<String, Set<String>> parameters) {
  /**
   * Takes unquoted values up to the next semicolon, since peers put any character in a boundary.
   */
  public static MediaType parse(String header) {
    int at = endOfToken(header, 0);
    String type = header.substring(0, at).strip().toLowerCase(Locale.ROOT);
    Map<String, Set<String>> parameters = new HashMap<>();
    while (at < header.length()) {
      int equals = ++at;
      while (equals < header.length() && "=;".indexOf(header.charAt(equals)) < 0) {
        equals++;
      }
      String name = header.substring(at, equals).strip().toLowerCase(Locale.ROOT);
      at = equals;
      if (at < header.length() && header.charAt(at) == '=') {
        StringBuilder value = new StringBuilder();
        at = value(header, at + 1, value);
        parameters.computeIfAbsent(name, unused -> new LinkedHashSet<>()).add(value.toString());
      }
    }
    return new MediaType(type, parameters);
  }

  private static int value(String header, int from, StringBuilder value) {
    int at = from;
    while (at < header.length() && XmlText.isSpace(header.charAt(at))) {
      at++;
    }
    if (at < header.length() && header.charAt(at) == '"') {
      for (at++; at < header.length() && header.charAt(at) != '"'; at++) {
        at += header.charAt(at) == '\\' && at + 1 < header.length() ? 1 : 0;
        value.append(header.charAt(at));
      }
    } else {
      value.append(header.substring(at, endOfToken(header, at)).strip());
    }
    return endOfToken(header, at);
  }

  private static int endOfToken(String header, int from) {
    int semicolon = header.indexOf(';', from);
    return semicolon < 0 ? header.length() : semicolon;
  }

  public @Nullable String parameter(String name) {
    Set<String> values = parameters.getOrDefault(name, Set.of());
    if (values.size() > 1) {
      throw Code.MIME_AMBIGUOUS.refusal(
          "the Content-Type has two different " + name + " parameters (RFC 6838 4.3)");
    }
    return values.isEmpty() ? null : values.iterator().next();
  }

  public boolean isXml() {
    return type.endsWith("+xml") || type.endsWith("/xml");
  }
}

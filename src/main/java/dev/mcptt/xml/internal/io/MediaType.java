package dev.mcptt.xml.internal.io;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.syntax.XmlText;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A Content-Type value.
 *
 * @param type type and subtype in lower case
 * @param parameters by lower-case name; a repeated one has all its different values
 */
public record MediaType(String type, Map<String, Set<String>> parameters) {
  private static final Pattern NAME = Pattern.compile("(?i)\\s*+(?:Content-Type|c)\\s*+:\\s*+");

  /** Reads the grammar of RFC 3261 25.1 and RFC 2045 5.1, with or without the header's name. */
  public static MediaType parse(String header) {
    return parseWithBrackets(withoutComments(header));
  }

  /** Returns the value of what may be a whole header line. */
  public static String withoutName(String header) {
    Matcher name = header.indexOf(':') < 0 ? null : NAME.matcher(header);
    return name != null && name.lookingAt() ? header.substring(name.end()) : header;
  }

  /** Puts a space for each comment of a MIME header. A bracket that never closes is text. */
  public static String withoutComments(String header) {
    if (header.indexOf('(') < 0) {
      return header;
    }
    StringBuilder kept = new StringBuilder();
    boolean quoted = false;
    int depth = 0;
    int opened = 0;
    for (int at = 0; at < header.length(); at++) {
      char c = header.charAt(at);
      kept.append(c);
      if (c == '\\' && (quoted || depth > 0) && at + 1 < header.length()) {
        kept.append(header.charAt(++at));
      } else if (c == '"' && depth == 0) {
        quoted = !quoted;
      } else if (c == '(' && !quoted && depth++ == 0) {
        opened = kept.length() - 1;
      } else if (c == ')' && depth > 0 && --depth == 0) {
        kept.replace(opened, kept.length(), " ");
      }
    }
    return kept.toString();
  }

  /**
   * Takes brackets as text, and unquoted values up to the next semicolon, since peers put any
   * character in a boundary.
   */
  public static MediaType parseWithBrackets(String line) {
    String header = withoutName(line);
    int at = endOfToken(header, 0);
    String type = withoutSpaceAtSlash(header.substring(0, at).strip().toLowerCase(Locale.ROOT));
    Map<String, Set<String>> parameters = at == header.length() ? Map.of() : new HashMap<>();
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
        Set<String> values = parameters.computeIfAbsent(name, unused -> new LinkedHashSet<>());
        if (!name.equals("charset")
            || values.stream().noneMatch(value.toString()::equalsIgnoreCase)) {
          values.add(value.toString());
        }
      }
    }
    return new MediaType(type, parameters);
  }

  private static String withoutSpaceAtSlash(String type) {
    int slash = type.indexOf('/');
    return slash < 0 || !XmlText.hasSpace(type)
        ? type
        : type.substring(0, slash).strip() + "/" + type.substring(slash + 1).strip();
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

package dev.mcptt.xml.internal.uri;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The value of a header such as From or Refer-To (RFC 3261 20.10). It is written with brackets,
 * whether it came with them or not.
 *
 * @param before the display name and the opening bracket
 * @param after the closing bracket and the header's parameters
 */
public record NameAddress(String before, String uri, String after) {
  private static final Pattern DISPLAY_NAME =
      Pattern.compile("(?s)(?:\"(?:[^\"\\\\]++|\\\\.)*+\"|[^\"<?;]++)*+<");

  public static NameAddress parse(String value) {
    Matcher name = DISPLAY_NAME.matcher(value);
    if (!name.lookingAt()) {
      return withoutBrackets(value);
    }
    int end = closingBracket(value, name.end());
    return new NameAddress(
        name.group(),
        value.substring(name.end(), end),
        end < value.length() ? value.substring(end) : ">");
  }

  /** The first, unless a peer has left the tags of a body in the URI unescaped. */
  private static int closingBracket(String value, int from) {
    int open = 1;
    for (int at = from; at < value.length(); at++) {
      open += value.charAt(at) == '<' ? 1 : value.charAt(at) == '>' ? -1 : 0;
      if (open == 0) {
        return at;
      }
    }
    return value.length();
  }

  /**
   * Parameters then belong to the header. A URI with headers needs brackets, but is read whole
   * without them.
   */
  private static NameAddress withoutBrackets(String value) {
    int quote = value.indexOf('"');
    String unquoted = quote < 0 ? value : value.substring(0, quote);
    int end = unquoted.indexOf(';', SipUri.hostStart(unquoted));
    return end < 0 || !SipUri.parse(unquoted).headers().isEmpty()
        ? new NameAddress("<", value, ">")
        : new NameAddress("<", value.substring(0, end).strip(), ">" + value.substring(end));
  }

  public NameAddress withUri(String other) {
    return new NameAddress(before, other, after);
  }

  @Override
  public String toString() {
    return before + uri + after;
  }
}

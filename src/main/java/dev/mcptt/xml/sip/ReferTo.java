package dev.mcptt.xml.sip;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The value of a Refer-To header (RFC 3515 2.1).
 *
 * @param before the display name and the opening bracket
 * @param after the closing bracket and the parameters
 */
record ReferTo(String before, String uri, String after) {
  static final String NAME = "Refer-To";

  private static final Pattern BRACKETED =
      Pattern.compile("(?s)((?:\"(?:[^\"\\\\]|\\\\.)*+\"|[^\"<?])*+<)(.*)(>[^>]*+)");

  static ReferTo parse(String value) {
    Matcher parts = BRACKETED.matcher(value);
    return parts.matches()
        ? new ReferTo(parts.group(1), parts.group(2), parts.group(3))
        : new ReferTo("<", value.startsWith("<") ? value.substring(1) : value, ">");
  }

  String value() {
    return before + uri + after;
  }
}

package dev.mcptt.xml.internal.uri;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a SIP URI (RFC 3261 19.1.1). */
public final class SipUris {
  // A user part may have a question mark too, and peers leave an @ in a header unescaped.
  private static final Pattern HEADERS = Pattern.compile("\\?(?=[^?@=]*+=)");
  private static final Pattern ESCAPE = Pattern.compile("%(?:25)*(\\p{XDigit}{2})");

  private SipUris() {}

  /** Where the question mark before its headers stands, or its length. */
  public static int headersStart(String uri) {
    Matcher headers = HEADERS.matcher(uri);
    return headers.find() ? headers.start() : uri.length();
  }

  /** Undoes the escapes of every level of nesting at once, to see what a text speaks of. */
  public static String fullyUnescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(HexFormat.fromHexDigits(escape.group(1)))));
  }
}

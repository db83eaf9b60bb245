package dev.mcptt.xml.internal.uri;

import java.util.Locale;
import java.util.Map;

/** The one-letter names of SIP headers (RFC 3261 7.3.3, and the RFCs that add to it). */
public final class HeaderNames {
  private static final Map<String, String> BY_LETTER =
      Map.ofEntries(
          Map.entry("a", "Accept-Contact"),
          Map.entry("b", "Referred-By"),
          Map.entry("c", "Content-Type"),
          Map.entry("d", "Request-Disposition"),
          Map.entry("e", "Content-Encoding"),
          Map.entry("f", "From"),
          Map.entry("i", "Call-ID"),
          Map.entry("j", "Reject-Contact"),
          Map.entry("k", "Supported"),
          Map.entry("l", "Content-Length"),
          Map.entry("m", "Contact"),
          Map.entry("o", "Event"),
          Map.entry("r", "Refer-To"),
          Map.entry("s", "Subject"),
          Map.entry("t", "To"),
          Map.entry("u", "Allow-Events"),
          Map.entry("v", "Via"),
          Map.entry("x", "Session-Expires"),
          Map.entry("y", "Identity"));

  private HeaderNames() {}

  /** The long form of a one-letter name; any other name as it is. */
  public static String full(String name) {
    return name.length() == 1 ? BY_LETTER.getOrDefault(name.toLowerCase(Locale.ROOT), name) : name;
  }
}

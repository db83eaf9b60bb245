package dev.mcptt.xml.cli.report;

import dev.mcptt.xml.sip.SipMessage;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Who a message is between by its headers. */
public final class Parties {
  private static final Pattern ADDRESS =
      Pattern.compile("\\s*+(?:\"(?:[^\"\\\\]|\\\\.)*+\")?[^<]*+<([^>?]*+)");

  private Parties() {}

  public static boolean isResponse(SipMessage message) {
    return message.startLine().regionMatches(true, 0, "SIP/", 0, 4);
  }

  /** The URI in a header such as From, without display name or secrets; empty if there is none. */
  public static String uri(SipMessage message, String header) {
    String value = message.header(header).orElse("");
    Matcher address = ADDRESS.matcher(value);
    return Masks.inText(address.lookingAt() ? address.group(1) : value.split("[;?]", 2)[0].strip());
  }
}

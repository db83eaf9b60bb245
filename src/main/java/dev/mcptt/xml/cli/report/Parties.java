package dev.mcptt.xml.cli.report;

import dev.mcptt.xml.internal.secrecy.Secrets;
import dev.mcptt.xml.internal.uri.NameAddress;
import dev.mcptt.xml.internal.uri.SipUri;
import dev.mcptt.xml.sip.SipMessage;

/** Who a message is between by its headers. */
public final class Parties {

  private Parties() {}

  public static boolean isResponse(SipMessage message) {
    return message.startLine().regionMatches(true, 0, "SIP/", 0, 4);
  }

  /** The URI in a header such as From, without display name or secrets; empty if there is none. */
  public static String uri(SipMessage message, String header) {
    return Secrets.masked(
        SipUri.parse(NameAddress.parse(message.header(header).orElse("")).uri()).target());
  }
}

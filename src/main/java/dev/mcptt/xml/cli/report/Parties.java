package dev.mcptt.xml.cli.report;

import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.internal.secrecy.Secrets;
import dev.mcptt.xml.internal.uri.NameAddress;
import dev.mcptt.xml.internal.uri.SipUri;
import dev.mcptt.xml.sip.SipMessage;

/** Who a message is between by its headers. */
public final class Parties {

  private static final int LONGEST = 200;

  private Parties() {}

  public static boolean isResponse(SipMessage message) {
    return message.startLine().regionMatches(true, 0, "SIP/", 0, 4);
  }

  /** The source of a unit; without addresses, the URI in From, or in To for a response. */
  public static String sender(Unit unit) {
    return end(unit, unit.origin().seen().source(), true);
  }

  public static String receiver(Unit unit) {
    return end(unit, unit.origin().seen().destination(), false);
  }

  private static String end(Unit unit, String address, boolean sends) {
    SipMessage message = unit.message();
    if (unit.origin().seen().isAddressed() || message == null) {
      return address.isEmpty() && message != null ? "the logging host" : address;
    }
    String header = sends == isResponse(message) ? "To" : "From";
    String uri = uri(message, header);
    return uri.isEmpty() ? "(no " + header + ")" : Headline.cut(uri, LONGEST);
  }

  /** The URI in a header such as From, without display name or secrets; empty if there is none. */
  public static String uri(SipMessage message, String header) {
    return Secrets.masked(
        SipUri.parse(NameAddress.parse(message.header(header).orElse("")).uri()).target());
  }
}

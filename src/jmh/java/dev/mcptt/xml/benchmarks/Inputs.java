package dev.mcptt.xml.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.regroup.Regroup;
import java.util.List;
import java.util.stream.IntStream;

/** The measured bodies. */
final class Inputs {
  private static final String CALL =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
        <mcptt-Params>
          <session-type>prearranged</session-type>
          <mcptt-request-uri type="Normal"><mcpttURI>sip:north@fire.example</mcpttURI></mcptt-request-uri>
          <mcptt-calling-user-id type="Normal"><mcpttURI>sip:engine-7@fire.example</mcpttURI></mcptt-calling-user-id>
          <emergency-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></emergency-ind>
          <mc-org>Brandvæsen Nord</mc-org>
          <anyExt><user-requested-priority>15</user-requested-priority></anyExt>
        </mcptt-Params>
      </mcpttinfo>
      """;

  private Inputs() {}

  static byte[] call() {
    return CALL.getBytes(UTF_8);
  }

  /** Every wrapped value bare, with spaces that keep the size. */
  static byte[] bareCall() {
    String bare = CALL.replaceAll(" type=\"Normal\"><\\w+>(.*?)</\\w+><", ">$1<");
    return bare.replace("?>\n", "?>\n" + " ".repeat(CALL.length() - bare.length())).getBytes(UTF_8);
  }

  /** With an element that the schema forbids, and one of a vendor. */
  static byte[] extendedCall() {
    return CALL.replace("<mc-org>", "<drone-ind>true</drone-ind><mc-org>")
        .replace("<anyExt>", "<anyExt><v:rssi xmlns:v=\"urn:example:vendor\">-87</v:rssi>")
        .getBytes(UTF_8);
  }

  static List<String> users(int count) {
    return IntStream.range(10_000, 10_000 + count)
        .mapToObj(i -> "sip:unit-" + i + "@fire.example")
        .toList();
  }

  static byte[] regroup(int users) {
    return McpttXml.create()
        .encode(
            Regroup.createOfUsers(
                "sip:regroup@fire.example", "sip:template@fire.example", users(users)));
  }
}

package dev.mcptt.xml.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.regroup.Regroup;
import dev.mcptt.xml.testing.Fixtures;
import java.util.stream.IntStream;

/** The measured bodies. */
final class Inputs {
  private static final String INFO =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
        <mcptt-Params>
          <session-type>prearranged</session-type>
          <mcptt-request-uri type="Normal"><mcpttURI>sip:north@fire.example</mcpttURI></mcptt-request-uri>
          <mcptt-calling-user-id type="Normal"><mcpttURI>sip:engine-7@fire.example</mcpttURI></mcptt-calling-user-id>
          <emergency-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></emergency-ind>
          <mcptt-client-id type="Normal"><mcpttString>urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31</mcpttString></mcptt-client-id>
          <anyExt><user-requested-priority>15</user-requested-priority></anyExt>
        </mcptt-Params>
      </mcpttinfo>
      """;

  private Inputs() {}

  private static String text(String name) {
    return name.equals("info") ? INFO : Fixtures.named("location-report").text();
  }

  static byte[] clean(String name) {
    return text(name).getBytes(UTF_8);
  }

  /** Every wrapped value bare, with trailing spaces that keep the size. */
  static byte[] bare(String name) {
    return sized(name, text(name).replaceAll(" type=\"Normal\"><\\w+>(.*?)</\\w+><", ">$1<"));
  }

  /** One value gives way to an element that the schema forbids and one of a vendor. */
  static byte[] unknown(String name) {
    return sized(
        name,
        text(name)
            .replaceFirst(
                "<(mcptt-calling-user-id|CurrentServingEcgi) .*", "<drone-ind>true</drone-ind>")
            .replaceFirst(
                "<anyExt>", "<anyExt><v:rssi xmlns:v=\"urn:example:vendor\">-87</v:rssi>"));
  }

  private static byte[] sized(String name, String body) {
    return body.replaceFirst("\\?>", "?>" + " ".repeat(text(name).length() - body.length()))
        .getBytes(UTF_8);
  }

  static byte[] regroup(int users) {
    return McpttXml.create()
        .encode(
            Regroup.createOfUsers(
                "sip:regroup@fire.example",
                "sip:template@fire.example",
                IntStream.range(10_000, 10_000 + users)
                    .mapToObj(i -> "sip:unit-" + i + "@fire.example")
                    .toList()));
  }
}

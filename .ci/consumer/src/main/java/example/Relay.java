package example;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.info.SessionType;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.protection.Xpk;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.value.Position;

/** Uses each part of the library that needs a factory, as a SIP container would run it. */
public final class Relay {
  private Relay() {}

  public static void main(String[] args) {
    // A context class loader that sees neither the library nor JAXB nor Woodstox.
    Thread.currentThread().setContextClassLoader(new ClassLoader(null) {});
    McpttXml strict = McpttXml.builder().strict(true).build();
    Protection hop = Protection.of(Xpk.of(new byte[16], 1), "sip:engine-7@fire.example");
    SipBody sent =
        hop.protect(
            SipBody.empty(strict)
                .with(McpttInfo.emergencyCall(SessionType.PREARRANGED, "sip:north@fire.example"))
                .with(LocationInfo.emergencyReport(Position.ofDegrees(55.6761, 12.5683))));
    SipBody received = hop.unprotect(SipBody.parse(sent.contentType(), sent.content(), strict));
    System.out.println(
        "module="
            + McpttXml.class.getModule().getName()
            + " emergency="
            + received.find(McpttInfo.class).orElseThrow().body().isEmergency()
            + " at "
            + received.find(LocationInfo.class).orElseThrow().body().position().orElseThrow());
  }
}

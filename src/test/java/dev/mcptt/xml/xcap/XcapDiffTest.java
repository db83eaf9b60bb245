package dev.mcptt.xml.xcap;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.testing.McpttAssertions.assertSameContent;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.Wire;
import dev.mcptt.xml.testing.Fixtures;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class XcapDiffTest {

  private static final String NAMESPACE = BodyKind.XCAP_DIFF.namespace();
  private static final String PATCHED =
      "<d:xcap-diff xmlns:d='"
          + NAMESPACE
          + "' xmlns='urn:example:doc' xmlns:p='urn:example:p' xcap-root='https://x.example/'>"
          + "<d:document sel='a/global/index'>"
          + "<d:remove sel='root/p:old'/>"
          + "<d:add sel='root'> a<!--note--><item/>b<?hint c?><d:document/> </d:add>"
          + "<d:replace xmlns='' xmlns:p='urn:example:other' sel='root/@p:x'> </d:replace>"
          + "</d:document><d:attribute sel='a/global/index/~~/root/@q:y' xmlns:q='urn:example:q'>1</d:attribute></d:xcap-diff>";

  private static List<String> patches(XcapDiff diff) {
    return XcapDiff.patches(diff.require(Xcap.DOCUMENT));
  }

  @Test
  void buildsANotificationAndASubscription() {
    String selector = "org.3gpp.mcptt.service-config/global/service-config.xml";
    List<XcapDiff.Change> changes =
        List.of(
            new XcapDiff.Change(selector, Optional.of("1"), Optional.of("2")),
            new XcapDiff.Change("a/users/sip:b@x/index", Optional.of("3"), Optional.empty()));
    byte[] sent = XML.encode(XcapDiff.notification("https://x.example/", changes));
    assertEquals(List.of(), XML.validate(sent));
    assertEquals(changes, XML.decode(XcapDiff.class, sent).body().changes());
    assertEquals(List.of(selector), XcapDiff.subscription(selector).uris());
    assertEquals(List.of(), XML.validate(XcapDiff.subscription(selector)));
  }

  @Test
  void patchesStayWholeAndInOrderWithTheirNamespaces() {
    assertEquals(List.of(), XML.validate(PATCHED));
    String own = " xmlns:diff=\"" + NAMESPACE + "\"";
    List<String> expected =
        List.of(
            "<diff:remove xmlns=\"urn:example:doc\""
                + own
                + " xmlns:p=\"urn:example:p\" sel=\"root/p:old\"/>",
            "<diff:add xmlns=\"urn:example:doc\""
                + own
                + " sel=\"root\"> a<!--note--><item/>b<?hint c?><diff:document/> </diff:add>",
            "<diff:replace"
                + own
                + " xmlns:p=\"urn:example:other\" sel=\"root/@p:x\"> </diff:replace>");
    XcapDiff diff = XML.decode(XcapDiff.class, PATCHED).body();
    assertEquals(expected, patches(diff));
    String written = McpttXml.builder().indent(true).build().encodeToString(diff.copy());
    assertEquals(expected, patches(XML.decode(XcapDiff.class, written).body()));
    assertTrue(written.contains("xmlns:q=\"urn:example:q\""), written);
  }

  @Test
  void protectionHidesTheSelectorsAndKeepsThePatches() {
    Protection hop = Fixtures.testProtection();
    SipBody sent = Wire.sent(hop.protect(Wire.body(BodyKind.XCAP_DIFF.mediaType(), PATCHED)));
    assertFalse(Wire.text(sent.content()).contains("a/global/index"));
    assertThrows(
        UnreadableValueException.class, sent.find(XcapDiff.class).orElseThrow().body()::changes);
    XcapDiff opened = hop.unprotect(sent).find(XcapDiff.class).orElseThrow().body();
    XcapDiff original = XML.decode(XcapDiff.class, PATCHED).body();
    assertEquals(original, opened);
    assertEquals(patches(original), patches(opened));
    assertTrue(XML.encodeToString(opened).contains("xmlns:q=\"urn:example:q\""));
  }

  @Test
  void oneThatWasSignedInTheClearOpens() {
    SipBody clear = Wire.body(BodyKind.XCAP_DIFF.mediaType(), PATCHED);
    SipBody sent = Wire.sent(Fixtures.testProtection().encrypting(List.of()).protect(clear));
    assertEquals(
        PATCHED, Wire.text(Fixtures.testProtection().unprotect(sent).parts().get(0).content()));
  }

  private static XcapDiff patched(String namespace, String patches) {
    return XML.decode(
            XcapDiff.class,
            "<xcap-diff xmlns='urn:ietf:params:xml:ns:xcap-diff' xmlns:q='"
                + namespace
                + "' xcap-root='http://a/'><document sel='s'>"
                + patches
                + "</document></xcap-diff>")
        .body();
  }

  @Test
  void patchesAreTheSameOnlyInOneOrderAndNamespace() {
    String remove = "<remove sel='q:a'/>";
    String add = "<add sel='q:a'><b/></add>";
    XcapDiff diff = patched("urn:a", remove + add);
    assertSameContent(diff, patched("urn:a", remove + add));
    assertThrows(
        AssertionError.class, () -> assertSameContent(diff, patched("urn:a", add + remove)));
    assertThrows(
        AssertionError.class, () -> assertSameContent(diff, patched("urn:b", remove + add)));
    assertEquals("xcap-diff document (patches)", diff.toLogString());
  }
}

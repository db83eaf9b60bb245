package dev.mcptt.xml.sip;

import static dev.mcptt.xml.Samples.XML;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.internal.uri.Percent;
import dev.mcptt.xml.lists.ResourceLists;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.testing.Fixtures;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a relay changes in a message holds at the next hop, wherever the body stood. */
class RelayTest {
  private static final String CALLER = "sip:old@x";
  private static final McpttInfo OLD = McpttInfo.create().set(Info.CALLING_USER_ID, CALLER);
  private static final McpttInfo NEW = McpttInfo.create().set(Info.CALLING_USER_ID, "sip:new@x");

  private static String target(String user) {
    return ReferTarget.parse(user).withBody(SipBody.empty().with(OLD)).uri();
  }

  private static SipBody referring(String uri, SipBody body) {
    Map<String, List<String>> headers =
        Map.of("Refer-To", List.of("<" + uri + ">"), "Content-Type", List.of(body.contentType()));
    return SipBody.ofMessage(
        name -> headers.getOrDefault(name, List.of()).iterator(), body.content());
  }

  static Stream<SipBody> places() {
    SipBody listed =
        SipBody.empty().with(ResourceLists.ofUsers(target("sip:a@x"), target("sip:b@x")));
    return Stream.of(
        listed,
        listed.add(listed.partFor(OLD)),
        referring(target("sip:a@x"), SipBody.empty()),
        referring(target("sip:a@x"), listed));
  }

  private static String sent(SipBody body) {
    return new String(
        Percent.decodeFully((new String(body.content(), UTF_8) + body.headers()).getBytes(UTF_8)),
        UTF_8);
  }

  @ParameterizedTest
  @MethodSource("places")
  void aBodyIsReplacedInEveryPlace(SipBody message) {
    assertTrue(sent(message).contains(CALLER));
    SipBody changed = message.withAnywhere(NEW);
    assertFalse(sent(changed).contains(CALLER));
    assertEquals(NEW, changed.findAnywhere(McpttInfo.class).orElseThrow().body());
    assertEquals(message.parts().size(), changed.parts().size());
  }

  @ParameterizedTest
  @MethodSource("places")
  void aBodyIsRemovedFromEveryPlace(SipBody message) {
    SipBody changed = message.without(McpttInfo.class);
    assertFalse(sent(changed).contains(CALLER));
    assertTrue(sent(changed).contains("sip:a@x"));
    assertEquals(Optional.empty(), changed.findAnywhere(McpttInfo.class));
  }

  @ParameterizedTest
  @MethodSource("places")
  void withRefusesToLeaveTwo(SipBody message) {
    assertEquals(
        "mime.ambiguous",
        assertThrows(McpttXmlException.class, () -> message.with(NEW)).finding().code());
  }

  @Test
  void anAddedListSaysThatItListsRecipientsEvenAlone() {
    SipBody alone = SipBody.empty().with(ResourceLists.ofUsers("sip:a@x"));
    assertEquals(List.of("recipient-list"), alone.headers().get("Content-Disposition"));
    assertTrue(
        new String(alone.with(OLD).content(), UTF_8)
            .contains("Content-Disposition: recipient-list"));
    assertEquals(
        List.of(), alone.with(OLD).headers().getOrDefault("Content-Disposition", List.of()));
  }

  @Test
  void theIdOfALonePartIsAHeaderOfTheMessage() {
    SipBody empty = SipBody.empty();
    assertEquals(
        List.of("<l@x>"),
        empty
            .add(empty.partFor(OLD).withHeader("Content-ID", "<l@x>"))
            .headers()
            .get("Content-ID"));
  }

  @Test
  void anApostropheInAUriIsEscaped() {
    ReferTarget target =
        ReferTarget.parse("sip:a@x")
            .withBody(SipBody.empty().with(McpttInfo.create().set(Info.MC_ORG, "O'Neill")));
    assertFalse(target.uri().contains("'"));
    assertEquals(
        "O'Neill", target.body().find(McpttInfo.class).orElseThrow().body().require(Info.MC_ORG));
  }

  @Test
  void twoInfoPartsThatDisagreeAreAFinding() {
    SipBody one = SipBody.empty().with(OLD);
    SipBody two = one.add(one.partFor(NEW));
    assertEquals(
        List.of("mime.ambiguous"),
        Samples.codes(SipBody.parse(two.contentType(), two.content()).findings()));
  }

  @Test
  void aCopyInANestedMessageIsReplacedAndAnotherBodyThereStays() {
    String info =
        "Content-Type: application/vnd.3gpp.mcptt-info+xml\r\n\r\n"
            + new String(XML.encode(OLD), UTF_8);
    for (String inner : List.of(CALLER, "sip:other@x")) {
      String parts =
          "--b\r\n"
              + info
              + "\r\n--b\r\nContent-Type: message/sipfrag\r\n\r\nINVITE sip:a@x SIP/2.0\r\n"
              + info.replace(CALLER, inner)
              + "\r\n--b--\r\n";
      String sent =
          sent(
              SipBody.parse("multipart/mixed;boundary=b", parts.getBytes(UTF_8)).withAnywhere(NEW));
      assertFalse(sent.contains(CALLER));
      assertEquals(!inner.equals(CALLER), sent.contains(inner));
    }
  }

  @Test
  void anEncryptedReferToIsOpenedAndNeverReadAsItIs() {
    Protection hop = Fixtures.testProtection();
    String list =
        new String(
            hop.protect(SipBody.empty().with(ResourceLists.ofUsers(target("sip:a@x")))).content(),
            UTF_8);
    SipBody message =
        referring(list.replaceFirst("(?s).*?<entry uri=\"([^\"]*)\".*", "$1"), SipBody.empty());
    assertThrows(UnreadableValueException.class, () -> message.referTo().orElseThrow().target());
    assertThrows(UnreadableValueException.class, () -> message.findAnywhere(McpttInfo.class));
    SipBody opened = hop.unprotect(message);
    assertEquals("sip:a@x", opened.referTo().orElseThrow().target());
    assertEquals(
        CALLER,
        opened.findAnywhere(McpttInfo.class).orElseThrow().body().require(Info.CALLING_USER_ID));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<entry>sip:old@x</entry>",
        "<entry><uri>sip:old@x</uri></entry>",
        "<entry url='sip:old@x'/>",
        "<external anchor='http://x/sip:old@x'/>"
      })
  void anIdentityInAWrongPlaceIsReportedAsLeftClear(String entry) {
    String list =
        "<resource-lists xmlns='urn:ietf:params:xml:ns:resource-lists'><list>"
            + entry
            + "</list></resource-lists>";
    SipBody sealed =
        Fixtures.testProtection()
            .protect(SipBody.parse("application/resource-lists+xml", list.getBytes(UTF_8)));
    assertEquals(
        List.of("protection.left-clear"), sealed.findings().stream().map(Finding::code).toList());
  }

  private static McpttInfo info(String content) {
    return XML.decode(
            McpttInfo.class,
            "<mcpttinfo xmlns='urn:3gpp:ns:mcpttInfo:1.0'>" + content + "</mcpttinfo>")
        .body();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "><mcvideoURI>sip:old@x</mcvideoURI>",
        " value='sip:old@x'>",
        "><anyExt><url>sip:old@x</url></anyExt>"
      })
  void aValueUnderAnotherNameDoesNotOutlastTheNewOne(String content) {
    McpttInfo info =
        info(
            "<mcptt-Params><mcptt-calling-user-id"
                + content
                + "</mcptt-calling-user-id></mcptt-Params>");
    assertFalse(
        sent(SipBody.empty().with(info.set(Info.CALLING_USER_ID, "sip:new@x"))).contains(CALLER));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ":2.0", ":1"})
  void anEmergencyUnderAnotherVersionOfTheNamespaceIsRead(String version) {
    assertTrue(
        info("<mcptt-Params xmlns='urn:3gpp:ns:mcpttInfo"
                + version
                + "'><emergency-ind><mcpttBoolean>true</mcpttBoolean></emergency-ind></mcptt-Params>")
            .isEmergency());
  }
}

package dev.mcptt.xml.protection;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.codes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.mcptt.xml.bind.pidf.Tuple;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.info.SessionType;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.lists.Lists;
import dev.mcptt.xml.lists.ResourceLists;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.pidf.GroupState;
import dev.mcptt.xml.pidf.Pidf;
import dev.mcptt.xml.pidf.Presence;
import dev.mcptt.xml.regroup.Regroup;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.ReferTarget;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import dev.mcptt.xml.testing.Fixtures;
import dev.mcptt.xml.value.Service;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.xml.security.c14n.Canonicalizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Protection as TS 24.379 4.8, 6.6 and 7.3.1A give it. */
class StandardFormsTest {
  private static final Protection HOP = Fixtures.testProtection();
  private static final String USER = "sip:ladder-2@fire.example";
  private static final String GROUP = "sip:north@fire.example";
  private static final SipBody CALL =
      SipBody.empty().with(McpttInfo.emergencyCall(SessionType.PREARRANGED, GROUP));

  private static String sealed(Protection hop, String uri) {
    return hop.encrypt(ResourceLists.ofUsers(uri))
        .entries()
        .get(0)
        .rawText(Lists.URI)
        .orElseThrow();
  }

  private static SipBody sent(SipBody body) {
    return SipBody.parse(body.contentType(), body.content());
  }

  private static String text(SipBody body) {
    return new String(body.content(), UTF_8);
  }

  private static SipBody signedList(String uri) {
    return sent(HOP.encrypting(Set.of()).protect(SipBody.empty().with(ResourceLists.ofUsers(uri))));
  }

  private static Part part(String type, String content) {
    return Part.of(type, content.getBytes(UTF_8));
  }

  @Test
  void writesTheStandardsDomainAndAlphabetOrThoseOfTheLastRelease() {
    for (int i = 0; i < 50; i++) {
      assertTrue(
          sealed(HOP, USER)
              .matches(
                  "sip:[\\w=-]+;iv=[\\w-]{16};key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encrypted.3gppnetwork.org"));
      assertTrue(
          sealed(HOP.writingLegacyUris(true), USER)
              .matches(
                  "sip:[A-Za-z0-9+/=]+;iv=[A-Za-z0-9+/]{16};.*@mc1-encryption.3gppnetwork.org"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "key-id,xpk-id",
    "=+(?=;),''",
    "mc1-encrypted,MC1-Encryption",
    "sip:,SIPS:",
    "org$,org.:5060",
    "=(?==*;),%3D"
  })
  void opensEachSpelling(String from, String to) {
    ResourceLists list = ResourceLists.ofUsers(sealed(HOP, USER).replaceAll(from, to));
    assertEquals(List.of(), XML.validate(list));
    assertEquals(List.of(USER), HOP.decrypt(list).uris());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sip:QUJD@mc1-encrypted.3gppnetwork.org",
        "sip:a@mc1-encryption.3gppnetwork.org;method=BYE",
        "QUJD@mc1-encrypted.3gppnetwork.org",
        "<sip:a@mc1-encrypted.3gppnetwork.org>"
      })
  void whateverHasTheDomainIsNoIdentity(String uri) {
    assertThrows(UnreadableValueException.class, () -> ResourceLists.ofUsers(uri).uris());
    assertThrows(ProtectionException.class, () -> HOP.decrypt(ResourceLists.ofUsers(uri)));
  }

  @Test
  void opensAnEntryWhoseTargetAloneIsEncryptedAndVerifiesItsBody() {
    String uri =
        ReferTarget.parse(sealed(HOP, GROUP) + ";method=INVITE")
            .addHeader("Answer-Mode", "Auto")
            .withBody(HOP.protect(CALL))
            .uri();
    SipBody opened =
        HOP.requiringSignatures(false).unprotect(SipBody.empty().with(ResourceLists.ofUsers(uri)));
    assertTrue(opened.findAnywhere(McpttInfo.class).orElseThrow().body().isEmergency());
    assertTrue(
        opened
            .find(ResourceLists.class)
            .orElseThrow()
            .body()
            .uris()
            .get(0)
            .startsWith(GROUP + ";method=INVITE?Answer-Mode=Auto&"));
    SipBody altered =
        SipBody.empty().with(ResourceLists.ofUsers(uri.replace("prearranged", "chat")));
    assertEquals(
        139,
        assertThrows(
                ProtectionException.class, () -> HOP.requiringSignatures(false).unprotect(altered))
            .warningCode());
  }

  @Test
  void aBodyInAnEntryGetsItsOwnSignatures() {
    SipBody list = signedList(ReferTarget.parse(GROUP).withBody(CALL).uri());
    HOP.verify(
        ReferTarget.parse(list.find(ResourceLists.class).orElseThrow().body().uris().get(0))
            .body());
    assertTrue(
        HOP.unprotect(list).findAnywhere(McpttInfo.class).orElseThrow().body().isEmergency());
  }

  @Test
  void theUserIdIsNormalised() {
    SipBody sealed =
        Protection.of(Fixtures.testKey(), "sip:e\u0301-\uFF17@fire.example").protect(CALL);
    assertTrue(
        Protection.of(Fixtures.testKey(), "sip:\u00E9-7@fire.example")
            .unprotect(sealed)
            .find(McpttInfo.class)
            .orElseThrow()
            .body()
            .isEmergency());
  }

  @Test
  void theCoresPartOfAThirdPartyRegisterNeedsNoSignature() {
    SipMessage register =
        SipMessage.parse("REGISTER sip:fire.example SIP/2.0\r\n\r\n".getBytes(UTF_8))
            .withBody(
                HOP.protect(
                    SipBody.empty().with(McpttInfo.serviceAuthorisation("token", "client"))));
    Part cores = part("application/3gpp-ims+xml", "<ims-3gpp version='1'/>");
    SipBody body = SipBody.empty().add(cores).add(Part.of("message/sip", register.bytes()));
    assertEquals(
        Optional.of("client"),
        HOP.unprotect(sent(body)).find(McpttInfo.class).orElseThrow().body().clientId());
    assertThrows(
        ProtectionException.class, () -> HOP.unprotect(sent(body.add(CALL.parts().get(0)))));
    assertThrows(
        ProtectionException.class, () -> HOP.unprotect(sent(HOP.protect(CALL).add(cores))));
  }

  @Test
  void onlyTheKindsNamedMayBeUnsigned() {
    SipBody body = sent(HOP.protect(CALL).with(Regroup.createOfUsers(GROUP, GROUP, List.of(USER))));
    assertThrows(ProtectionException.class, () -> HOP.unprotect(body));
    assertThrows(
        ProtectionException.class,
        () -> HOP.allowingUnsigned(BodyKind.SIMPLE_FILTER).unprotect(body));
    assertEquals(
        List.of("protection.unsigned"),
        codes(HOP.allowingUnsigned(BodyKind.REGROUP).unprotect(body).findings()));
  }

  @Test
  void halfAnAuthorisationFailsWhereEncryptionIsRequired() {
    SipBody clear = SipBody.empty().with(McpttInfo.serviceAuthorisation("token", "client"));
    SipBody half = sent(HOP.encrypting(Info.ACCESS_TOKEN).protect(clear));
    Protection strict = HOP.requiringEncryption(true);
    ProtectionException refused =
        assertThrows(ProtectionException.class, () -> strict.unprotect(half));
    assertEquals("protection.not-encrypted", refused.finding().code());
    assertEquals(
        "399 mc.fire.example \"140 unable to decrypt XML content\"",
        refused.warningHeader("mc.fire.example"));
    assertThrows(IllegalArgumentException.class, () -> refused.warningHeader("a\r\nb"));
    assertEquals(
        strict.unprotect(sent(HOP.protect(clear))).find(McpttInfo.class),
        HOP.unprotect(half).find(McpttInfo.class));
    assertThrows(ProtectionException.class, () -> strict.unprotect(signedList(USER)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/vnd.3gpp.mcptt-info+xml", "application/xml"})
  void aWhollyEncryptedDocumentIsRefusedByThatName(String type) {
    SipBody body =
        SipBody.empty()
            .add(part(type, "<EncryptedData xmlns='http://www.w3.org/2001/04/xmlenc#'/>"));
    assertTrue(
        assertThrows(
                ProtectionException.class, () -> HOP.requiringSignatures(false).unprotect(body))
            .getMessage()
            .contains("encrypted as a whole"));
  }

  @ParameterizedTest
  @EnumSource
  void noIdentityStaysClearInPidf(Service service) {
    Presence presence =
        Presence.about(GROUP)
            .set(Pidf.of(service, Pidf.GROUP_STATE), GroupState.EMERGENCY)
            .set(Pidf.of(service, Pidf.GROUP_STATE_MODIFIED_BY), USER);
    Section<Tuple> tuple = presence.addTuple(USER);
    tuple.append(Pidf.of(service, Pidf.AFFILIATION)).set(Pidf.CLIENT, "urn:fire.example:1");
    tuple.append(Pidf.of(service, Pidf.FUNCTIONAL_ALIAS)).set(Pidf.ALIAS_USER, USER);
    presence.addTuple("label-1");
    SipBody sealed = HOP.protect(SipBody.empty().with(presence));
    assertFalse(text(sealed).contains("fire.example"));
    assertTrue(text(sealed).contains("label-1"));
    assertEquals(List.of(), sealed.findings());
    assertEquals(presence, HOP.unprotect(sent(sealed)).find(Presence.class).orElseThrow().body());
  }

  @Test
  void eachPartWithClearIdentitiesIsNamedOnce() {
    SipBody sealed =
        HOP.protect(
            CALL.with(Regroup.createOfUsers(GROUP, GROUP, List.of(USER, GROUP)))
                .add(
                    part(
                        "application/rlmi+xml", "<list xmlns='urn:example' uri='" + USER + "'/>")));
    assertEquals(
        List.of("protection.left-clear", "protection.left-clear"), codes(sealed.findings()));
    assertEquals(sealed.findings(), HOP.protect(sealed).findings());
    assertEquals(List.of(), HOP.unprotect(sealed).findings());
  }

  @ParameterizedTest
  @EnumSource
  void thePageListsTheIdentitiesThatStayClear(BodyKind kind) throws IOException {
    Set<String> hinted = new TreeSet<>();
    for (ElementDecl decl : Schemas.of(kind.id()).declarations()) {
      if (decl.annotation.hints().containsKey("identity")) {
        hinted.add(decl.name);
      }
      decl.type.attributes.stream()
          .filter(attribute -> attribute.annotation().hints().containsKey("identity"))
          .forEach(attribute -> hinted.add(decl.name + "/@" + attribute.name()));
    }
    String row =
        Files.readAllLines(Path.of("docs/protection.md")).stream()
            .filter(
                line -> line.matches("\\| (?:[\\w-]+, )*" + kind.id() + "(?:, [\\w-]+)* \\| `.*"))
            .findFirst()
            .orElse("");
    assertEquals(
        hinted,
        Pattern.compile("`([^`]+)`")
            .matcher(row)
            .results()
            .map(found -> found.group(1))
            .collect(Collectors.toCollection(TreeSet::new)));
  }

  @Test
  void aBrokenLocationNeedNotStopAnEmergency() {
    SipBody broken =
        CALL.add(
            part(
                BodyKind.LOCATION_INFO.mediaType(),
                "<location-info xmlns='urn:3gpp:ns:mcpttLocationInfo:1.0'><Report>"));
    assertThrows(McpttXmlException.class, () -> HOP.protect(broken));
    SipBody sealed = HOP.droppingUnreadable(BodyKind.LOCATION_INFO).protect(broken);
    assertEquals(List.of("protection.part-dropped"), codes(sealed.findings()));
    SipBody opened = HOP.unprotect(sent(sealed));
    assertTrue(opened.find(McpttInfo.class).orElseThrow().body().isEmergency());
    assertEquals(Optional.empty(), opened.find(LocationInfo.class));
  }

  @Test
  void aResultPastTheLimitIsReportedAndOneFarPastItRefused() {
    assertEquals(List.of("limit.bytes"), codes(HOP.protect(listOf(12_000)).findings()));
    assertEquals(
        "limit.bytes",
        assertThrows(McpttXmlException.class, () -> HOP.protect(listOf(63_000))).finding().code());
  }

  private static SipBody listOf(int entries) {
    return SipBody.empty()
        .add(
            part(
                BodyKind.RESOURCE_LISTS.mediaType(),
                "<resource-lists xmlns='urn:ietf:params:xml:ns:resource-lists'><list>"
                    + "<entry uri='a'/>".repeat(entries)
                    + "</list></resource-lists>"));
  }

  @Test
  void eachMemberOfAFanOutGetsOnlyItsOwnValues() {
    SipBody invite = Fixtures.named("emergency-invite").message().body();
    McpttInfo info = invite.find(McpttInfo.class).orElseThrow().body();
    for (int id = 0; id < 3; id++) {
      Protection member = Protection.of(Xpk.of(new byte[16], id), USER);
      McpttInfo own = info.copy().set(Info.REQUEST_URI, "sip:" + id + "@fire.example");
      SipBody opened = member.unprotect(sent(member.protect(invite.with(own))));
      assertEquals(own, opened.find(McpttInfo.class).orElseThrow().body());
      assertEquals(invite.find(LocationInfo.class), opened.find(LocationInfo.class));
    }
  }

  @Test
  void digestsAreCheckedWithoutAKey() {
    SipBody sealed = HOP.protect(CALL);
    Protection.verifyDigests(sealed);
    Protection.verifyDigests(CALL);
    assertThrows(
        ProtectionException.class,
        () ->
            Protection.verifyDigests(
                SipBody.parse(
                    sealed.contentType(),
                    text(sealed).replace("prearranged", "chat").getBytes(UTF_8))));
    assertThrows(
        ProtectionException.class,
        () -> Protection.verifyDigests(sealed.remove(sealed.parts().get(0))));
  }

  @Test
  void xmlsecVerifiesWhatWeSign(@TempDir Path folder) throws Exception {
    assumeTrue(
        System.getenv("REQUIRE_XMLSEC") != null || Files.isExecutable(Path.of("/usr/bin/xmlsec1")));
    List<Part> parts = HOP.protect(CALL).parts();
    Path key =
        Files.write(
            folder.resolve("key"),
            Fixtures.testKey().derive(Fixtures.TEST_USER).signing.getEncoded());
    Path signatures = Files.write(folder.resolve("signatures.xml"), parts.get(1).content());
    for (boolean altered : List.of(false, true)) {
      Path signed =
          Files.write(
              folder.resolve("part.xml"), altered ? CALL.content() : parts.get(0).content());
      Process xmlsec =
          new ProcessBuilder(
                  "xmlsec1",
                  "--verify",
                  "--hmackey:IAAAAQ==",
                  key.toString(),
                  "--url-map:cid:" + parts.get(0).contentId().orElseThrow(),
                  signed.toString(),
                  signatures.toString())
              .redirectErrorStream(true)
              .start();
      String said = new String(xmlsec.getInputStream().readAllBytes(), UTF_8);
      assertEquals(altered, xmlsec.waitFor() != 0, said);
    }
  }

  @Test
  void bothCanonicalisationsGiveTheSameOctets() throws Exception {
    org.apache.xml.security.Init.init();
    org.w3c.dom.Node signed =
        javax.xml.parsers.DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(HOP.protect(CALL).parts().get(1).content()))
            .getElementsByTagName("SignedInfo")
            .item(0);
    Set<String> forms = new HashSet<>();
    for (String method :
        List.of(
            Canonicalizer.ALGO_ID_C14N_OMIT_COMMENTS,
            Canonicalizer.ALGO_ID_C14N_EXCL_OMIT_COMMENTS)) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Canonicalizer.getInstance(method).canonicalizeSubtree(signed, out);
      forms.add(out.toString(UTF_8));
    }
    assertEquals(1, forms.size(), forms::toString);
  }
}

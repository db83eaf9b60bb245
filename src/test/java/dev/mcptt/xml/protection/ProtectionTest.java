package dev.mcptt.xml.protection;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.testing.McpttAssertions.assertConforms;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.info.SessionType;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.pidf.Pidf;
import dev.mcptt.xml.pidf.Presence;
import dev.mcptt.xml.signed.Signatures;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.testing.Fixtures;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtectionTest {
  private static final Protection HOP = Fixtures.testProtection();
  private static final HopKeys KEYS = Fixtures.testKey().derive(Fixtures.TEST_USER);
  private static final HopKeys OTHER = HopKeys.of(new byte[16], new byte[16], 7);

  private static SipBody clear() {
    return Fixtures.named("emergency-invite").message().body();
  }

  private static SipBody edited(SipBody body, String pattern, String replacement) {
    String before = new String(body.content(), UTF_8);
    String after = before.replaceFirst(pattern, replacement);
    assertNotEquals(before, after);
    return SipBody.parse(body.contentType(), after.getBytes(UTF_8));
  }

  /** A body whose request URI has this plaintext, encrypted with the JDK alone. */
  private static String sealed(String plaintext) throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(Cipher.ENCRYPT_MODE, KEYS.encryption);
    byte[] data = cipher.doFinal(plaintext.getBytes(UTF_8));
    return Samples.infoXml(
        "<mcptt-request-uri type='Encrypted' xmlns:m='urn:3gpp:ns:mcpttInfo:1.0'><EncryptedData xmlns='http://www.w3.org/2001/04/xmlenc#'><CipherData><CipherValue>\n"
            + Base64.getMimeEncoder()
                .encodeToString(
                    ByteBuffer.allocate(12 + data.length).put(cipher.getIV()).put(data).array())
            + "</CipherValue></CipherData></EncryptedData></mcptt-request-uri>");
  }

  @Test
  void derivesTheKeysThatOpenSslComputes() {
    assertEquals(
        "5d4aabeeb20b6e961493e20ea9089372", HexFormat.of().formatHex(KEYS.encryption.getEncoded()));
    assertEquals(
        "0e8360d81021a6686c02b5c5aa8ab533", HexFormat.of().formatHex(KEYS.signing.getEncoded()));
    assertEquals("XPK 20000001 keys of XPK 20000001", Fixtures.testKey() + " " + KEYS);
  }

  @Test
  void encryptsEveryItemThatTheStandardNames() throws IOException {
    assertEquals(
        24 + 13 + 10 + 8 + 9 + 1 + 3,
        Protection.standardItems().size(),
        Protection.standardItems()::toString);
    Set<String> clearStill = new TreeSet<>(Protection.standardItems());
    for (String kind :
        List.of(
            "xcap-diff",
            "mcptt-info",
            "location-info",
            "pidf",
            "resource-lists",
            "mcvideo-info",
            "mcdata-info",
            "conference-info")) {
      Body body =
          XML.decode(Files.readAllBytes(Path.of("src/test/resources/every-element", kind + ".xml")))
              .body();
      String written = XML.encodeToString(HOP.encrypt(body));
      clearStill.removeIf(
          item ->
              Pattern.compile(
                      item.contains("@")
                          ? item.replace("/@", "[^>]* ") + "=\"sip:[^\"]*@mc1-encrypted"
                          : item + " type=\"Encrypted\"")
                  .matcher(written)
                  .find());
      assertConforms(written);
      assertFalse(written.matches("(?s).*<Configuration.*Encrypted.*</Configuration>.*"));
      assertEquals(body, HOP.decrypt(XML.decode(written).body()));
    }
    // That tuple's ID is no URI, and that body has the other spelling.
    assertEquals(Set.of("tuple/@id", "migration-autho-result"), clearStill);
  }

  @Test
  void theCallerChoosesTheItems() {
    McpttInfo info =
        HOP.encrypting(Set.of("mcptt-calling-user-id"))
            .encrypt(Fixtures.named("emergency-call").body(McpttInfo.class));
    assertTrue(info.isEmergency() && info.isEncrypted(Info.CALLING_USER_ID));
    assertTrue(
        HOP.encrypting(Set.of("tuple/@id"))
            .encrypt(Presence.affiliation("sip:a", "c"))
            .require(Pidf.TUPLE)
            .isEncrypted(Pidf.TUPLE_ID));
    assertThrows(
        UnreadableValueException.class,
        () ->
            HOP.encrypting(Set.of("tuple/@id"))
                .encrypt(Presence.affiliation("sip:a", "c"))
                .require(Pidf.TUPLE)
                .get(Pidf.TUPLE_ID));
    assertThrows(
        IllegalArgumentException.class, () -> HOP.encrypting(Set.of("mcptt-caling-user-id")));
  }

  @Test
  void usesAFreshIvEachTime() {
    McpttInfo info = McpttInfo.call(SessionType.CHAT, "sip:g");
    assertEquals(
        200,
        Stream.generate(
                () ->
                    HexFormat.of()
                        .formatHex(
                            HOP.encrypt(info)
                                .getEncrypted(Info.REQUEST_URI)
                                .orElseThrow()
                                .cipherData(),
                            0,
                            12))
            .limit(200)
            .distinct()
            .count());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<mcpttURI>sip:a?b&amp;c</mcpttURI>",
        "<m:mcpttURI>sip:a?b&amp;c</m:mcpttURI>",
        "sip:a?b&amp;c",
        "sip:a?b&c"
      })
  void readsAnyPlaintextAlsoAfterARelayWithoutTheKey(String plaintext) throws Exception {
    McpttInfo relayed =
        XML.decode(
                McpttInfo.class,
                XML.encode(
                    XML.decode(McpttInfo.class, sealed(plaintext))
                        .body()
                        .set(Info.MC_ORG, "relay")))
            .body();
    assertEquals(Optional.of("sip:a?b&c"), HOP.decrypt(relayed).requestUri());
  }

  @Test
  void aPlaintextIsUntrustedAndNeverQuoted() throws Exception {
    for (String plaintext :
        List.of(
            "<!DOCTYPE SECRET>",
            "</content><SECRET>",
            "</mcptt-request-uri><SECRET/>",
            "<SECRET>".repeat(62) + "</SECRET>".repeat(62),
            "SECRET\u0001",
            "<EncryptedData>SECRET</EncryptedData>")) {
      Body body = XML.decode(sealed(plaintext)).body();
      ProtectionException refused =
          assertThrows(ProtectionException.class, () -> HOP.decrypt(body));
      assertEquals(
          List.of(ProtectionException.Reason.DECRYPTION, 140),
          List.of(refused.reason(), refused.warningCode()));
      assertFalse(refused.getMessage().contains("SECRET"), refused.getMessage());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hmac-sha256|hmac-sha512",
        "xmlenc#sha256|xmlenc#sha512",
        "URI=\"cid:|URI=\"#",
        "(<ds:SignatureValue>.{20})[^<]*|$1",
        "hmac-sha256\"/>|hmac-sha256\"><ds:HMACOutputLength>128</ds:HMACOutputLength></ds:SignatureMethod>",
        "<ds:Signature .*?</ds:Signature>|''",
        "<ds:Signature .*</ds:Signature>|''",
        "<ds:SignedInfo>.*?</ds:SignedInfo>|''",
        "Content-ID: <|Content-ID: <x",
        "(?s)(--part\\r\\nContent-Type: application/vnd.3gpp.mcptt-info.*?)(?=--part)|$1$1",
        "(?s)--part\\r\\nContent-Type: application/vnd.3gpp.mcptt-info.*?(?=--part)|''",
        "application/sdp|application/xcap-diff+xml",
        "v=0[^-]*-[^-]*-[^-]*-WB[^-]*|<mcpttinfo/> ",
        "<signatures|<!DOCTYPE a><signatures"
      })
  void failsClosed(String pattern, String replacement) {
    SipBody altered =
        edited(
            Fixtures.named("emergency-invite-protected").message().body(),
            pattern,
            replacement.endsWith("/>") ? replacement + "\r\n" : replacement);
    for (Protection protection : List.of(HOP, HOP.requiringSignatures(false))) {
      ProtectionException refused =
          assertThrows(ProtectionException.class, () -> protection.unprotect(altered));
      assertEquals(
          List.of(ProtectionException.Reason.INTEGRITY, 139),
          List.of(refused.reason(), refused.warningCode()));
    }
  }

  @Test
  void signaturesAreRequiredUnlessTheCallerSaysOtherwise() {
    SipBody unsigned = HOP.signing(false).protect(clear());
    assertEquals(
        "protection.unsigned",
        assertThrows(ProtectionException.class, () -> HOP.unprotect(unsigned)).finding().code());
    assertTrue(
        HOP.requiringSignatures(false)
            .unprotect(unsigned)
            .find(McpttInfo.class)
            .orElseThrow()
            .body()
            .isEmergency());
  }

  @Test
  void keysRollOver() {
    SipBody old = HOP.protect(clear());
    ProtectionException refused =
        assertThrows(ProtectionException.class, () -> Protection.of(OTHER).unprotect(old));
    assertEquals(
        List.of(ProtectionException.Reason.UNKNOWN_KEY, 139),
        List.of(refused.reason(), refused.warningCode()));
    assertEquals(
        140,
        assertThrows(
                ProtectionException.class,
                () ->
                    Protection.of(OTHER).decrypt(Fixtures.named("emergency-call-encrypted").body()))
            .warningCode());
    assertTrue(
        Protection.of(OTHER)
            .alsoAccepting(KEYS)
            .unprotect(old)
            .find(LocationInfo.class)
            .orElseThrow()
            .body()
            .position()
            .isPresent());
    assertEquals(
        "protection.encrypted",
        assertThrows(McpttXmlException.class, () -> Protection.of(OTHER).protect(old))
            .finding()
            .code());
  }

  @Test
  void signsOtherXmlAsItIsAndWritesNoCarriageReturnReference() {
    byte[] foreign = "<reginfo  xmlns='urn:x' />".getBytes(UTF_8);
    SipBody sent =
        HOP.protect(
            HOP.protect(
                clear()
                    .add(
                        Part.of("application/reginfo+xml", foreign)
                            .withHeader("Content-ID", "<a+b c%@d>"))));
    assertEquals(
        3, sent.find(Signatures.class).orElseThrow().body().getAll(Signatures.SIGNATURE).size());
    assertFalse(new String(sent.content(), UTF_8).contains("&#13;"));
    assertArrayEquals(
        foreign,
        HOP.unprotect(SipBody.parse(sent.contentType(), sent.content())).parts().get(3).content());
  }
}

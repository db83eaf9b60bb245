package dev.mcptt.xml.fuzz;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.fuzz.Refusals.attempt;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mcptt.xml.body.EncryptedValue;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.lists.Lists;
import dev.mcptt.xml.lists.ResourceLists;
import dev.mcptt.xml.protection.HopKeys;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.testing.Fixtures;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/** Takes the input as an encrypted URI, as a URI to encrypt, and as the plaintext of an element. */
public final class EncryptedUriFuzzer {
  private static final Protection HOP = Fixtures.testProtection();
  private static final SecretKey KEY = new SecretKeySpec(new byte[16], "AES");
  private static final Protection RAW =
      Protection.of(HopKeys.of(KEY.getEncoded(), KEY.getEncoded(), 1));

  private EncryptedUriFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws GeneralSecurityException {
    ResourceLists lists = ResourceLists.ofUsers("sip:a");
    String text = new String(input, UTF_8);
    lists.entries().get(0).bound().setUri(text);
    attempt(() -> XML.validate(lists));
    attempt(() -> lists.entries().get(0).getEncrypted(Lists.URI));
    attempt(() -> HOP.decrypt(lists).uris());
    attempt(() -> assertEquals(lists.uris(), HOP.decrypt(HOP.encrypt(lists)).uris()));
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(Cipher.ENCRYPT_MODE, KEY);
    byte[] sealed = cipher.doFinal(input);
    EncryptedValue value =
        EncryptedValue.of(
            "AAAAAQ==",
            ByteBuffer.allocate(12 + sealed.length).put(cipher.getIV()).put(sealed).array());
    attempt(
        () -> RAW.decrypt(McpttInfo.create().setEncrypted(Info.REQUEST_URI, value)).requestUri());
  }
}

package dev.mcptt.xml.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.protection.Xpk;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.testing.Fixtures;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A controlling function calls 1,000 members, each with its own mcptt-info and its own key; and
 * each INVITE is opened.
 */
@State(Scope.Benchmark)
@Warmup(iterations = 20, time = 1)
public class FanOut {
  private static final Pattern CIPHER_VALUE = Pattern.compile("CipherValue>([^<]+)</");
  private static final Pattern SIGNED_INFO = Pattern.compile("<SignedInfo>.*?</SignedInfo>");
  private static final int IV_OCTETS = 12;
  private static final int TAG_OCTETS = 16;

  private final List<String> members = Inputs.users(1000);
  private final List<Protection> hops = new ArrayList<>();
  private final List<SecretKeySpec> keys = new ArrayList<>();
  private final SipBody received = Fixtures.named("emergency-invite").message().body();
  private final List<byte[]> sent;
  private final String sentType;

  // Arrays of the sizes that one member's INVITE encrypts, digests and signs.
  private final List<byte[]> plaintexts = new ArrayList<>();
  private final List<byte[]> parts = new ArrayList<>();
  private final List<byte[]> signedInfos = new ArrayList<>();

  /** Each member's keys are derived when it registers, so that is not timed. */
  public FanOut() {
    for (int i = 0; i < members.size(); i++) {
      byte[] key = ByteBuffer.allocate(16).putInt(i).array();
      hops.add(Protection.of(Xpk.of(key, i), members.get(i)));
      keys.add(new SecretKeySpec(key, "AES"));
    }
    sent = callMembers();
    sentType = received.contentType();
    String text = new String(sent.get(0), StandardCharsets.UTF_8);
    CIPHER_VALUE
        .matcher(text)
        .results()
        .filter(found -> !found.group(1).isBlank())
        .forEach(
            found ->
                plaintexts.add(
                    new byte
                        [Base64.getDecoder().decode(found.group(1)).length
                            - IV_OCTETS
                            - TAG_OCTETS]));
    SIGNED_INFO
        .matcher(text)
        .results()
        .forEach(found -> signedInfos.add(new byte[found.group().length()]));
    SipBody.parse(sentType, sent.get(0)).parts().stream()
        .filter(part -> part.kind().filter(kind -> kind != BodyKind.SIGNED).isPresent())
        .forEach(part -> parts.add(part.content()));
  }

  @TearDown
  public void checkThatEachMemberGotItsOwn() {
    assertEquals(members, openMembers());
    assertEquals(2, signedInfos.size());
  }

  @Benchmark
  public final List<byte[]> callMembers() {
    SipBody invite = SipBody.parse(received.contentType(), received.content());
    McpttInfo info = invite.find(McpttInfo.class).orElseThrow().body();
    List<byte[]> out = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      out.add(
          hops.get(i)
              .protect(invite.with(info.copy().set(Info.REQUEST_URI, members.get(i))))
              .content());
    }
    return out;
  }

  @Benchmark
  public List<String> openMembers() {
    List<String> called = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      SipBody clear = hops.get(i).unprotect(SipBody.parse(sentType, sent.get(i)));
      McpttInfo info = clear.find(McpttInfo.class).orElseThrow().body();
      if (info.isEmergency()
          && clear.find(LocationInfo.class).orElseThrow().body().position().isPresent()) {
        called.add(info.requestUri().orElseThrow());
      }
    }
    return called;
  }

  /**
   * The floor under both: the JDK's AES-GCM, SHA-256 and HMAC over the same sizes, each found once.
   */
  @Benchmark
  public int cryptographyAlone() throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    Mac mac = Mac.getInstance("HmacSHA256");
    SecureRandom random = new SecureRandom();
    byte[] iv = new byte[IV_OCTETS];
    int sum = 0;
    for (SecretKeySpec key : keys) {
      for (byte[] plaintext : plaintexts) {
        random.nextBytes(iv);
        cipher.init(Cipher.ENCRYPT_MODE, key, new GCMParameterSpec(8 * TAG_OCTETS, iv));
        sum += cipher.doFinal(plaintext)[0];
      }
      mac.init(key);
      for (int i = 0; i < parts.size(); i++) {
        sum += digest.digest(parts.get(i))[0] + mac.doFinal(signedInfos.get(i))[0];
      }
    }
    return sum;
  }
}

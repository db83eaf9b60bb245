package dev.mcptt.xml.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Masking;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.procedure.Procedure;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Assertions on bodies and SIP messages, for any test framework. They need {@code
 * org.xmlunit:xmlunit-core}.
 */
public final class McpttAssertions {
  private static final McpttXml XML = McpttXml.create();
  private static final int MOST_LISTED = 10;

  private McpttAssertions() {}

  /**
   * Fails if a body has an error by its schema or by the prose. Warnings pass. A whole SIP message
   * is judged as one.
   */
  public static void assertConforms(byte[] body) {
    if (SipMessage.isMessage(body)) {
      assertConforms(SipMessage.parse(body));
    } else {
      failOnErrors(XML.validate(body));
    }
  }

  /** Fails if a body or a whole SIP message, as text, has an error. */
  public static void assertConforms(String body) {
    byte[] octets = body.getBytes(UTF_8);
    if (SipMessage.isMessage(octets)) {
      assertConforms(octets);
    } else {
      failOnErrors(XML.validate(body));
    }
  }

  /** Fails if a body would be written with an error. */
  public static void assertConforms(Body body) {
    failOnErrors(XML.validate(body));
  }

  /** Fails if the framing or any body has an error, also a body inside a URI. */
  public static void assertConforms(SipBody body) {
    failOnErrors(Contents.findings(body));
  }

  /** Fails if a message or its body has an error, or a request breaks its {@link Procedure}. */
  public static void assertConforms(SipMessage message) {
    failOnErrors(Contents.findings(message));
  }

  private static void failOnErrors(List<Finding> findings) {
    fail(
        "the body does not conform:",
        findings.stream()
            .filter(finding -> finding.isError() || finding.code().startsWith("procedure."))
            .map(finding -> (finding.path().isEmpty() ? "" : finding.path() + ": ") + finding)
            .toList());
  }

  /**
   * Fails unless two bodies say the same, whatever their order, prefixes, wrappers, layout and
   * encoding. Order counts only among elements of one name and among the members of a resource
   * list.
   */
  public static void assertSameContent(byte[] expected, byte[] actual) {
    if (SipMessage.isMessage(expected)) {
      assertSameContent(SipMessage.parse(expected), SipMessage.parse(actual));
    } else {
      assertSameContent(XML.decode(expected).body(), XML.decode(actual).body());
    }
  }

  /** Fails unless two bodies, as text, say the same. */
  public static void assertSameContent(String expected, String actual) {
    assertSameContent(XML.decode(expected).body(), XML.decode(actual).body());
  }

  /**
   * Fails unless two bodies say the same. The failure names each path and both values, but no
   * access token.
   */
  public static void assertSameContent(Body expected, Body actual) {
    fail("the bodies differ:", Differences.of(expected, actual));
  }

  /**
   * Fails unless two message bodies have the same parts, in any order, and the same Refer-To. Our
   * bodies must say the same, and any other part must have the same octets.
   */
  public static void assertSameContent(SipBody expected, SipBody actual) {
    fail("the messages differ:", Differences.of(expected, actual));
  }

  /**
   * Fails unless the bodies of two messages have the same content. Other headers are not compared.
   */
  public static void assertSameContent(SipMessage expected, SipMessage actual) {
    assertSameContent(expected.body(), actual.body());
  }

  /**
   * Fails unless a body of a class, as a part or inside a URI, has exactly these values for a key.
   * Give none to assert that the value is absent from it.
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only copied.
  public static <B extends BoundElement, T> void assertHasValue(
      SipBody body, Class<? extends BoundBody<B, ?>> type, Key<? super B, T> key, T... expected) {
    BoundBody<B, ?> found =
        body.findAnywhere(type)
            .orElseThrow(
                () -> new AssertionError("there is no " + type.getSimpleName() + " among " + body))
            .body();
    List<T> actual = found.getAll(key);
    if (!actual.equals(List.of(expected))) {
      throw new AssertionError(
          key
              + (Masking.isSecret(key.path())
                  ? " has another hidden value"
                  : Masking.masked(": expected " + List.of(expected) + " but was " + actual)));
    }
  }

  /** Does the same for the body of a message. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only passed on.
  public static <B extends BoundElement, T> void assertHasValue(
      SipMessage message,
      Class<? extends BoundBody<B, ?>> type,
      Key<? super B, T> key,
      T... expected) {
    assertHasValue(message.body(), type, key, expected);
  }

  /** Fails unless the framing or a body has a finding with this code. */
  public static void assertHasFinding(SipBody body, String code) {
    requireCode(Contents.findings(body), code);
  }

  /** Fails unless a message, its body or its procedure has a finding with this code. */
  public static void assertHasFinding(SipMessage message, String code) {
    requireCode(Contents.findings(message), code);
  }

  private static void requireCode(List<Finding> findings, String code) {
    if (findings.stream().noneMatch(finding -> finding.code().equals(code))) {
      fail(
          "there is no finding " + code + ", only:",
          findings.isEmpty() ? List.of("none") : findings.stream().map(Finding::toString).toList());
    }
  }

  /**
   * Fails unless a body is signed and opens under a protection, and none of the identities stands
   * in it in the clear.
   */
  public static void assertProtected(SipBody body, Protection protection, String... identities) {
    List<String> faults = new ArrayList<>();
    try {
      protection.requiringSignatures(true).unprotect(body);
    } catch (McpttXmlException refused) {
      faults.add(refused.finding().toString());
    }
    for (String identity : identities) {
      // Any other text may be a token.
      String shown =
          identity.matches("(?:sips?|tel|urn):.*") ? Masking.masked(identity) : "a hidden value";
      Contents.placesOf(identity, body)
          .forEach(place -> faults.add(shown + " is in the clear in " + place));
    }
    fail("the message is not protected:", faults);
  }

  /**
   * Does the same for the body and the Refer-To of a message. Its other headers are never
   * protected.
   */
  public static void assertProtected(
      SipMessage message, Protection protection, String... identities) {
    assertProtected(message.body(), protection, identities);
  }

  private static void fail(String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      throw new AssertionError(
          heading
              + lines.stream()
                  .limit(MOST_LISTED)
                  .map(line -> "\n  " + line)
                  .collect(Collectors.joining())
              + (lines.size() > MOST_LISTED
                  ? "\n  and " + (lines.size() - MOST_LISTED) + " more"
                  : ""));
    }
  }
}

package dev.mcptt.xml.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.sip.SipMessage;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** One named body or SIP message. All were written for this library. */
public final class Fixture {
  /** What a fixture is good for. */
  public enum Category {
    /** A body without any finding. */
    CONFORMING,
    /**
     * A body that breaks the standard as real peers do, or is suspect, and still has one meaning.
     */
    DEVIATING,
    /** A body or message that is refused, or has a value that cannot be read. */
    BROKEN,
    /** A whole SIP message without any finding, clear or protected under the test key. */
    MESSAGE
  }

  private final String fileName;
  private final String kind;
  private final String clause;
  private final String code;
  private final String sameAs;
  private final String description;

  Fixture(String indexLine) {
    String[] fields = indexLine.split("\t", -1);
    fileName = fields[0];
    kind = fields[1];
    clause = fields[2];
    code = fields[3];
    sameAs = fields[4];
    description = fields[5];
  }

  /** Returns its name, such as {@code emergency-call}. */
  public String name() {
    return fileName.substring(fileName.indexOf('/') + 1, fileName.lastIndexOf('.'));
  }

  /** Returns a relative path for it, such as {@code conforming/emergency-call.xml}. */
  public String fileName() {
    return fileName;
  }

  /** Returns what it is good for. */
  public Category category() {
    return Category.valueOf(fileName.substring(0, fileName.indexOf('/')).toUpperCase(Locale.ROOT));
  }

  /** Returns its kind; nothing for a message, or a body that is refused. */
  public Optional<BodyKind> kind() {
    return Arrays.stream(BodyKind.values())
        .filter(candidate -> candidate.id().equals(kind))
        .findFirst();
  }

  /** Returns the clause that it follows or breaks. */
  public String clause() {
    return clause;
  }

  /** Returns one sentence about it. */
  public String description() {
    return description;
  }

  /** Returns the code of the finding that validating it raises. */
  public Optional<String> expectedCode() {
    return Optional.of(code).filter(given -> !given.isEmpty());
  }

  /**
   * Returns the fixture that says the same: the conforming form of a deviation, the clear form of a
   * protected one.
   */
  public Optional<Fixture> sameAs() {
    return Optional.of(sameAs).filter(given -> !given.isEmpty()).map(Fixtures::named);
  }

  /** Tells whether it is a whole SIP message. */
  public boolean isMessage() {
    return fileName.endsWith(".sip");
  }

  /** Returns its exact octets. */
  public byte[] bytes() {
    return Fixtures.resource(fileName);
  }

  /** Returns its octets as UTF-8 text, which all but the fixtures about encodings are. */
  public String text() {
    return new String(bytes(), UTF_8);
  }

  /** Decodes it into a fresh body. */
  public Body body() {
    return body(Body.class);
  }

  /** Decodes it into a fresh body of one class. */
  public <T extends Body> T body(Class<T> type) {
    // Only the media type tells the three affiliation commands apart.
    return McpttXml.create()
        .decode(type, kind().map(BodyKind::mediaType).orElse(""), bytes())
        .body();
  }

  /** Parses it as a SIP message. */
  public SipMessage message() {
    return SipMessage.parse(bytes());
  }

  /**
   * Parses it as a SIP message with your own identities, in its headers and its bodies, and with
   * the right length.
   *
   * @param identities for each of the fixture's, such as {@link Fixtures#TEST_USER}, yours
   * @throws IllegalArgumentException if the fixture lacks one, or is protected: protect the result
   *     instead
   */
  public SipMessage message(Map<String, String> identities) {
    if (category() != Category.MESSAGE || name().endsWith("-protected")) {
      throw new IllegalArgumentException(
          name() + " is no clear and sound message; take one that is, and protect the result");
    }
    return SipMessage.parse(Substitution.replace(text(), identities).getBytes(UTF_8));
  }

  /** Returns the name, which a parameterized test then shows. */
  @Override
  public String toString() {
    return name();
  }
}

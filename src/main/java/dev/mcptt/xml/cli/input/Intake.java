package dev.mcptt.xml.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where the readers of one file hand in what they find. All of it goes through the library's
 * framer, so that a message has one verdict wherever it came from. Readers hold octets as strings
 * with one character for each.
 */
public final class Intake {
  private static final int ROOM_FOR_HEADERS = 1 << 16;
  private static final Pattern LENGTH = Pattern.compile("0*([0-9]{1,9})");

  private final String file;
  private final McpttXml xml;
  private final Consumer<Unit> each;
  private long frame;
  private int number;
  private long messages;
  private long bodies;
  private long unread;

  public Intake(String file, McpttXml xml, Consumer<Unit> each) {
    this.file = file;
    this.xml = xml;
    this.each = each;
  }

  /** The most octets that a reader holds of one message. */
  public int largestMessage() {
    return xml.limits().get(Limit.BYTES) + ROOM_FOR_HEADERS;
  }

  public Finding tooLarge(int line) {
    return InputCode.TOO_LARGE.error(
        line,
        "the message has more than "
            + largestMessage()
            + " octets, and the rest of it was not read; raise --limit bytes=N");
  }

  public static boolean startsMessage(String octets) {
    return SipMessage.isMessage(octets.getBytes(ISO_8859_1));
  }

  /** The Content-Length, or -1 if there is none that a body can have. */
  public static int declaredLength(SipMessage message) {
    Matcher length = LENGTH.matcher(message.header("Content-Length").orElse(""));
    return length.matches() ? Integer.parseInt(length.group(1)) : -1;
  }

  /** The messages in octets that start with one. */
  public List<SipMessage> frame(String octets) {
    return SipMessage.parseAll(octets.getBytes(ISO_8859_1), xml);
  }

  /** Tells whether the digests in a message hold, and the length of a message inside it. */
  public boolean isConsistent(String octets) {
    try {
      SipBody body = frame(octets).get(0).body();
      Protection.verifyDigests(body);
      return body.findings().stream()
          .noneMatch(finding -> finding.code().equals(Code.MIME_CONTENT_LENGTH.id));
    } catch (McpttXmlException altered) {
      return false;
    }
  }

  public void message(SipMessage message, Passage seen, FilePositions places, Copy copy) {
    number = seen.frame() == frame ? number + 1 : 1;
    frame = seen.frame();
    messages++;
    String callId = message.header("Call-ID").orElse("");
    each.accept(
        new Unit(
            new Origin(file, seen, places, callId, number, 0, ""), new byte[0], message, copy));
  }

  /** Takes a body that a log has outside any message, unless text of the log is mixed into it. */
  public boolean body(String octets, FilePositions places) {
    if (!Signs.ofBody(octets) || Signs.ofLogInBody(octets)) {
      return false;
    }
    bodies++;
    each.accept(
        new Unit(
            new Origin(file, Passage.NONE, places, "", 0, 0, ""),
            octets.getBytes(ISO_8859_1),
            null,
            Copy.exact(Copy.Medium.LOG)));
    return true;
  }

  /** Accounts for something that is no message. */
  public void unread(Copy.Medium medium, Passage seen, Finding why) {
    unread += why.isError() ? 1 : 0;
    each.accept(
        new Unit(
            new Origin(file, seen, FilePositions.SAME, "", 0, 0, ""),
            new byte[0],
            null,
            Copy.exact(medium, why)));
  }

  public long messages() {
    return messages;
  }

  /** Tells whether there was no message, no body and no error. */
  public boolean isEmpty() {
    return messages + bodies + unread == 0;
  }
}

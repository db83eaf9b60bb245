package dev.mcptt.xml.cli.call;

import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.Times;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.cli.report.Parties;
import dev.mcptt.xml.internal.uri.NameAddress;
import dev.mcptt.xml.sip.SipMessage;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the headers and the trace say of a message. All its texts are short, so it can be kept.
 *
 * @param transaction the same for its retransmissions, and for what a proxy makes of it
 * @param sender its source; without addresses, the host in its top Via
 * @param receiver its destination; empty without addresses
 * @param time milliseconds since midnight, or -1
 */
record Envelope(
    String file,
    String place,
    String callId,
    String method,
    boolean isRequest,
    boolean inDialog,
    UUID transaction,
    int vias,
    boolean addressed,
    String sender,
    String receiver,
    long time,
    String icid,
    List<String> sessionIds) {
  private static final int LONGEST = 200;
  private static final Pattern TAG = Pattern.compile("(?i);\\s*+tag\\s*+=\\s*+([^;\\s]*+)");
  private static final Pattern ICID = Pattern.compile("(?i)icid-value\\s*+=\\s*+\"?([^;\"\\s]++)");
  // All zeros stand for a side that is not known yet (RFC 7989 5).
  private static final Pattern SESSION =
      Pattern.compile("(?i)(?:^|remote\\s*+=\\s*+)(?![0-]++(?:[;\\s]|$))([\\w-]++)");
  private static final Pattern SENT_BY =
      Pattern.compile("SIP\\s*+/[^/]*+/\\s*+\\w++\\s++([^;,\\s]++)");

  static Envelope of(Unit unit, SipMessage message) {
    Passage seen = unit.origin().seen();
    boolean isRequest = !Parties.isResponse(message);
    String[] words = message.startLine().split("\\s+", 3);
    String cseq = message.header("CSeq").orElse("");
    String toTag = tag(message, "To");
    List<String> vias = message.headers("Via");
    return new Envelope(
        unit.origin().file(),
        unit.place(),
        brief(unit.origin().callId()),
        brief(isRequest ? words[0] : cseq.replaceFirst("^[0-9\\s]*", "")),
        isRequest,
        !toTag.isEmpty(),
        Recent.key(
            unit.origin().callId(),
            cseq,
            isRequest || words.length < 2 ? words[0] : words[1],
            tag(message, "From"),
            toTag),
        vias.stream().mapToInt(via -> via.split(",", -1).length).sum(),
        seen.isAddressed(),
        seen.isAddressed()
            ? end(seen.source(), unit)
            : first(SENT_BY, vias.isEmpty() ? "" : vias.get(0)),
        seen.isAddressed() ? end(seen.destination(), unit) : "",
        Times.millisOfDay(seen.time()),
        first(ICID, message.header("P-Charging-Vector").orElse("")),
        SESSION
            .matcher(message.header("Session-ID").orElse("").strip())
            .results()
            .limit(2)
            .map(id -> brief(id.group(1).toLowerCase(Locale.ROOT)))
            .toList());
  }

  /** A host's own log names only the other end. */
  private static String end(String endpoint, Unit unit) {
    return endpoint.isEmpty() ? "writer of " + unit.origin().file().hashCode() : endpoint;
  }

  private static String tag(SipMessage message, String header) {
    return first(TAG, NameAddress.parse(message.header(header).orElse("")).after());
  }

  private static String first(Pattern pattern, String text) {
    Matcher found = pattern.matcher(text);
    return found.find() ? brief(found.group(1)) : "";
  }

  static String brief(String text) {
    return text.length() <= LONGEST
        ? text
        : text.substring(0, LONGEST - 10) + "…" + Integer.toHexString(text.hashCode());
  }

  /** Where it stands, for the reader of a report on another message. */
  String placeFrom(Envelope other) {
    return file.equals(other.file) ? place : place + " of " + file;
  }
}

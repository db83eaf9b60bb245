package dev.mcptt.xml.cli.report.html;

import static dev.mcptt.xml.cli.report.html.Markup.cut;

import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Origin;
import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.cli.report.Parties;
import dev.mcptt.xml.cli.report.Signal;
import dev.mcptt.xml.internal.secrecy.Secrets;
import dev.mcptt.xml.sip.SipMessage;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What a ladder needs of one unit. It is small, because one is stored for every unit.
 *
 * @param number its place in the whole input, from 1
 * @param addressed whether from and to are hosts, and not taken from the headers
 * @param kinds the kinds of its bodies
 */
record Rung(
    long number,
    Topic topic,
    String file,
    String label,
    String time,
    String from,
    String to,
    boolean addressed,
    List<String> kinds,
    Set<Level> levels,
    Set<Signal> signals) {
  private static final int LONGEST = 200;
  private static final int MOST_KINDS = 6;

  /**
   * What steps are grouped by: a Call-ID, or the file for what is no SIP message.
   *
   * @param hash tells apart names that were cut to the same text
   */
  record Topic(boolean isCall, String name, int hash) {
    static Topic of(boolean isCall, String name) {
      return new Topic(isCall, cut(name, LONGEST), name.hashCode());
    }
  }

  static Rung of(long number, Unit unit, List<Verdict> verdicts) {
    Origin origin = unit.origin();
    Passage seen = origin.seen();
    SipMessage message = unit.message();
    boolean addressed = !seen.source().isEmpty() || !seen.destination().isEmpty();
    String from = seen.source();
    String to = seen.destination();
    if (addressed) {
      from = from.isEmpty() ? "the logging host" : from;
      to = to.isEmpty() ? "the logging host" : to;
    } else if (message != null) {
      boolean response = Parties.isResponse(message);
      from = party(message, response ? "To" : "From");
      to = party(message, response ? "From" : "To");
    }
    Set<Level> levels = EnumSet.noneOf(Level.class);
    verdicts.forEach(verdict -> verdict.findings().forEach(found -> levels.add(Level.of(found))));
    return new Rung(
        number,
        Topic.of(message != null, message != null ? origin.callId() : origin.file()),
        origin.file(),
        message != null ? label(message) : unit.isUnread() ? "Input that was not read" : "Body",
        seen.time(),
        from,
        to,
        addressed,
        verdicts.stream()
            .filter(Verdict::isBody)
            .map(Rung::kindOf)
            .distinct()
            .limit(MOST_KINDS)
            .toList(),
        levels,
        Signal.of(verdicts));
  }

  static String kindOf(Verdict verdict) {
    return verdict.kind() == null ? "unknown body" : verdict.kind().id();
  }

  private static String party(SipMessage message, String header) {
    String uri = Parties.uri(message, header);
    return uri.isEmpty() ? "(no " + header + ")" : cut(uri, LONGEST);
  }

  private static String label(SipMessage message) {
    String[] words = Secrets.masked(message.startLine()).split("\\s+", 2);
    if (!Parties.isResponse(message)) {
      return cut(words[0], 40);
    }
    String method = message.header("CSeq").orElse("").replaceFirst("^[0-9\\s]*", "");
    return cut(words[words.length - 1], 60)
        + (method.isEmpty() ? "" : " (" + cut(method, 20) + ")");
  }

  String anchor() {
    return "m" + number;
  }

  String title() {
    return topic.isCall() ? "#" + number + " · " + label : label;
  }

  String sender() {
    return from.isEmpty() ? topic.name() : from;
  }

  boolean isFaulty() {
    return levels.stream().anyMatch(level -> level != Level.WARNING);
  }

  boolean isRaised() {
    return signals.stream().anyMatch(Signal::isRaised);
  }
}

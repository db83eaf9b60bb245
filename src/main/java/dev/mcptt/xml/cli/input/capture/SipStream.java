package dev.mcptt.xml.cli.input.capture;

import dev.mcptt.xml.cli.input.BodyEnd;
import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.cli.input.Intake;
import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.Signs;
import dev.mcptt.xml.cli.input.StartLine;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.sip.SipMessage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds the octets of a stream until the framer's word on a message can no longer change. Outside a
 * message it looks for the next start line, so a stream of another protocol costs no memory.
 */
final class SipStream implements Receiver {
  private static final int LONGEST_START_LINE = 2048;
  private static final int SMALL = 1 << 13;
  private static final int BYTES_OF_A_MARK = 200;

  /** The packet that brought the octets up to an offset in the stream. */
  private record Mark(long end, Passage seen) {}

  private final Ledger ledger;
  private final String hosts;
  private final Deque<Mark> marks = new ArrayDeque<>();
  private StringBuilder buffer = new StringBuilder();
  private long dropped;
  private boolean inMessage;
  private int framedAgainAt;
  private boolean isSip;

  /** Where the octets that were skipped last began. */
  private @Nullable Passage skipped;

  private boolean skippedLooksOurs;
  private boolean skippedIsExplained;
  private @Nullable Runnable gapIfSip;

  SipStream(Ledger ledger, String hosts, boolean likelySip) {
    this.ledger = ledger;
    this.hosts = hosts;
    this.isSip = likelySip;
  }

  @Override
  public void accept(String octets, Passage seen) {
    buffer.append(octets);
    marks.add(new Mark(dropped + buffer.length(), seen));
    boolean progress = true;
    while (progress && !buffer.isEmpty()) {
      progress = inMessage ? buffer.length() >= framedAgainAt && takeSettled() : findStart(false);
    }
    if (held() > 2 * ledger.intake.largestMessage()
        || buffer.length() > ledger.intake.largestMessage()) {
      flush(ledger.intake.tooLarge(0));
      skippedIsExplained = true;
    }
  }

  boolean isInMessage() {
    return inMessage;
  }

  private boolean findStart(boolean atEnd) {
    String text = buffer.toString();
    for (StartLine found = StartLine.find(text, 0);
        found != null;
        found = StartLine.find(text, found.end())) {
      int lineEnd = text.indexOf('\n', found.end());
      int start =
          Signs.skipPadding(text, 0) == found.start()
              ? found.start()
              : found.trimmed(text, "").start();
      if ((lineEnd >= 0 || atEnd)
          && Intake.startsMessage(text.substring(start, lineEnd < 0 ? text.length() : lineEnd))) {
        skip(start);
        isSip = true;
        reportSkipped(true);
        ledger.sipBetween(hosts);
        inMessage = true;
        framedAgainAt = 0;
        return true;
      }
    }
    int kept =
        atEnd
            ? text.length()
            : Math.max(text.lastIndexOf('\n') + 1, text.length() - LONGEST_START_LINE);
    skip(kept);
    return false;
  }

  private void skip(int length) {
    String text = buffer.substring(0, length);
    // A load balancer may put one line of the PROXY protocol first.
    if (!Signs.isPadding(text, 0) && !(dropped == 0 && text.matches("PROXY .*+\\s*+"))) {
      skipped = skipped == null ? marks.getFirst().seen() : skipped;
      skippedLooksOurs |=
          !skippedIsExplained && (Signs.ofEither(text) || (isSip && Signs.ofText(text)));
    }
    drop(length);
  }

  private void reportSkipped(boolean messageFollows) {
    if (gapIfSip != null && (messageFollows || skippedLooksOurs)) {
      gapIfSip.run();
      gapIfSip = null;
    }
    if (skipped != null && !skippedIsExplained && (messageFollows || skippedLooksOurs)) {
      ledger.unread(
          skipped,
          InputCode.STRAY.error(
              0,
              "the stream has octets here that are in no SIP message, so they were not checked;"
                  + " the capture may start in the middle of one, or another protocol may wrap them"));
    }
    skipped = null;
    skippedLooksOurs = false;
    skippedIsExplained = false;
  }

  /** Returns the latest packet among those that brought the octets. */
  private Passage drop(int length) {
    Passage latest = marks.isEmpty() ? Passage.NONE : marks.getFirst().seen();
    long end = dropped + length;
    for (long at = dropped; at < end; ) {
      Mark mark = marks.getFirst();
      latest = mark.seen().frame() > latest.frame() ? mark.seen() : latest;
      at = mark.end();
      if (at <= end) {
        marks.removeFirst();
      }
    }
    dropped = end;
    buffer = new StringBuilder(buffer.subSequence(length, buffer.length()));
    return latest;
  }

  private boolean takeSettled() {
    List<SipMessage> messages = ledger.intake.frame(buffer.toString());
    // Doubling keeps the work linear when a large message comes in small segments.
    framedAgainAt = buffer.length() < SMALL ? 0 : 2 * buffer.length();
    for (int i = 0; i < messages.size(); i++) {
      SipMessage message = messages.get(i);
      int body = bodyStart();
      int declared = Intake.declaredLength(message);
      boolean possible = declared >= 0 && declared < ledger.intake.largestMessage();
      if (body >= 0 && possible && body + declared > buffer.length()) {
        framedAgainAt = body + declared;
        return false;
      }
      boolean expectsMore = declared == 0 && message.header("Content-Type").isPresent();
      if (i == messages.size() - 1
          && (body < 0 || !possible || expectsMore || !Signs.isPadding(buffer, body + declared))) {
        return false;
      }
      take(message);
      framedAgainAt = 0;
    }
    inMessage = false;
    return true;
  }

  private void take(SipMessage message, Finding... notWhole) {
    Passage seen = drop(Math.min(buffer.length(), message.bytes().length));
    drop(Signs.skipPadding(buffer, 0));
    ledger.message(message, seen, notWhole);
  }

  private int bodyStart() {
    for (int at = buffer.indexOf("\n"); at >= 0; at = buffer.indexOf("\n", at + 1)) {
      int next = at + 1 < buffer.length() && buffer.charAt(at + 1) == '\r' ? at + 2 : at + 1;
      if (next < buffer.length() && buffer.charAt(next) == '\n') {
        return next + 1;
      }
    }
    return -1;
  }

  /** No more will come for what is held. Returns whether the finding went with a message. */
  private boolean flush(Finding ifUnfinished) {
    boolean used = false;
    boolean inStartLine =
        isSip
            && skipped == null
            && !skippedIsExplained
            && !Signs.isPadding(buffer, 0)
            && Signs.ofText(buffer.toString());
    if (inMessage || findStart(true)) {
      List<SipMessage> messages = ledger.intake.frame(buffer.toString());
      messages.subList(0, messages.size() - 1).forEach(this::take);
      used = takeLast(messages.get(messages.size() - 1), ifUnfinished);
      inMessage = false;
    } else if (inStartLine && skipped != null) {
      ledger.unread(skipped, ifUnfinished);
      skippedIsExplained = true;
      used = true;
    }
    reportSkipped(false);
    return used;
  }

  private boolean takeLast(SipMessage message, Finding ifUnfinished) {
    int body = bodyStart();
    int declared = Intake.declaredLength(message);
    int closes =
        body < 0
            ? BodyEnd.OPEN
            : BodyEnd.of(buffer.substring(body), message.header("Content-Type").orElse(""));
    if (body < 0
        || (closes < 0 && body + declared > buffer.length())
        || buffer.length() > ledger.intake.largestMessage()) {
      take(message, ifUnfinished);
      return true;
    }
    int end = body + declared;
    if (declared >= Math.max(0, closes)
        && closes != BodyEnd.OPEN
        && end < buffer.length()
        && buffer.substring(end).matches("\\s*+[A-Z][^\\r\\n]*+")) {
      // What follows is the beginning of the next start line.
      take(ledger.intake.frame(buffer.substring(0, end)).get(0));
      ledger.unread(drop(buffer.length()), ifUnfinished);
      return true;
    }
    take(message);
    return false;
  }

  @Override
  public void gap(Finding why, Passage seen) {
    if (!flush(why)) {
      Runnable report = () -> ledger.unread(seen, why);
      if (isSip) {
        report.run();
      } else if (gapIfSip == null) {
        gapIfSip = report;
      }
    }
    skippedIsExplained = isSip;
  }

  @Override
  public void close() {
    flush(InputCode.CUT.error(0, "the stream ends in the middle of a SIP message"));
  }

  @Override
  public int held() {
    return buffer.length() + BYTES_OF_A_MARK * marks.size();
  }
}

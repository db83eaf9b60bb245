package dev.mcptt.xml.cli.input.log;

import dev.mcptt.xml.cli.input.Intake;
import dev.mcptt.xml.cli.input.Passage;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Packet printers put a banner before each TCP segment, and so in the middle of a long message.
 * This joins the segments of one sender for as long as the message is unfinished.
 */
final class Segments {
  private static final Pattern COUNTER_LINE = Pattern.compile("(?<=\\n)#*+\\r?\\n\\z");
  private static final int MOST = 64;

  private Segments() {}

  /** Returns nothing if no banner interrupts the message. */
  static Optional<Excerpt> join(Excerpt excerpt, Passage seen, Banner banners, Intake intake) {
    String text = excerpt.text.toString();
    Excerpt joined = new Excerpt();
    int from = 0;
    int segments = 0;
    for (int at = 0, end; at < text.length() && segments < MOST; at = end) {
      end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
      String line = text.substring(at, end).stripTrailing();
      String sender = banners.senderIn(line);
      if (sender.isEmpty()) {
        continue;
      }
      if (from >= 0) {
        int stop = Math.max(from, endOfSegment(text.substring(0, at), line));
        joined.append(excerpt, from, stop);
        if (isFinished(joined.text, intake)) {
          from = stop;
          break;
        }
        segments++;
      }
      from = sender.equals(seen.source()) ? Math.min(text.length(), end + headerLength(line)) : -1;
    }
    if (segments == 0) {
      return Optional.empty();
    }
    if (from >= 0) {
      joined.append(excerpt, from, text.length());
    }
    return Optional.of(joined);
  }

  /** The printer ends each segment's last line, and ngrep adds a line that counts packets. */
  private static int endOfSegment(String before, String banner) {
    String text = banner.startsWith("T ") ? COUNTER_LINE.matcher(before).replaceFirst("") : before;
    return text.length() - (text.endsWith("\r\n") ? 2 : 1);
  }

  /** tcpdump prints the IP and TCP headers too, with one character for each octet. */
  private static int headerLength(String banner) {
    return !banner.contains(": Flags [")
        ? 0
        : (banner.contains(" IP6 ") ? 40 : 20) + (banner.contains("TS val") ? 32 : 20);
  }

  private static boolean isFinished(StringBuilder text, Intake intake) {
    if (text.indexOf("\n\n") < 0 && text.indexOf("\n\r\n") < 0) {
      return false;
    }
    Head head = Head.of(text, intake);
    return head.isFinishedBy(text.substring(head.length()));
  }
}

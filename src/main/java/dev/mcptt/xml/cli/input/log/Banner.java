package dev.mcptt.xml.cli.input.log;

import dev.mcptt.xml.cli.input.Passage;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the time and the addresses of a message from the text that stands just before it. */
final class Banner {
  private static final String ADDRESS =
      "(\\d{1,3}(?:\\.\\d{1,3}){3}|\\[[\\p{XDigit}:.]++]|\\p{XDigit}{0,4}(?::\\p{XDigit}{0,4}){2,7}(?<!:))"
          + "(?:[:.](\\d{1,5}))?(?![\\w:]\\w)";
  private static final Pattern PAIR =
      Pattern.compile("(?<![\\w.:])" + ADDRESS + " ?(?:[-=]*>|to ) ?" + ADDRESS);
  private static final Pattern ONE =
      Pattern.compile("(?i)\\b(from|to) (?:[a-z]{2,4}[ :/])?" + ADDRESS);
  private static final Pattern TIME =
      Pattern.compile(
          "(?<![\\w:.])(?:(\\d{4})[-/](\\d\\d)[-/](\\d\\d)[ T]|\\d\\d-\\d\\d |[A-Z][a-z]{2} [ \\d]?\\d )?"
              + "(\\d\\d:\\d\\d:\\d\\d(?:[.,]\\d{1,9})?(?:Z|[+-]\\d\\d:?\\d\\d)?)(?!:?\\d)");
  private static final Pattern FIELD =
      Pattern.compile("(time|srcip|srcport|dstip|dstport|Node [01]): (\\S{1,60})");
  private static final Pattern EPOCH = Pattern.compile("(\\d{9,10})\\.(\\d{1,9})");
  private static final Pattern CHUNK_SIZE = Pattern.compile("\\t?\\d{1,9}");
  private static final int LINES = 8;
  private static final int TELLING_LINES = 2;
  private static final Pattern TELLING = Pattern.compile("\\d[:.]\\d++[:.]\\d|::");
  private static final int LONGEST = 300;

  private final Deque<String> recent = new ArrayDeque<>();
  private final Map<String, String> fields = new HashMap<>();

  void add(String line) {
    recent.addFirst(line.length() > LONGEST ? line.substring(0, LONGEST) : line);
    if (recent.size() > LINES) {
      recent.removeLast();
    }
    if (line.length() < 80) {
      Matcher field = FIELD.matcher(line);
      if (field.matches()) {
        fields.put(field.group(1), field.group(2));
      }
    }
  }

  /** What the lines since the last call say. The nearest line wins. */
  Passage take() {
    String time = "";
    Matcher epoch = EPOCH.matcher(field("time"));
    if (epoch.matches()) {
      long nanos = Long.parseLong((epoch.group(2) + "00000000").substring(0, 9));
      time = Instant.ofEpochSecond(Long.parseLong(epoch.group(1)), nanos).toString();
    }
    String source = Passage.endpoint(field("srcip"), field("srcport"));
    String destination = Passage.endpoint(field("dstip"), field("dstport"));
    String nearest = recent.isEmpty() ? "" : recent.getFirst();
    if (CHUNK_SIZE.matcher(nearest).matches()) {
      source = senderIn(nearest);
      destination = field(nearest.startsWith("\t") ? "Node 0" : "Node 1");
    }
    // Rulers and the octets of packet headers may stand between a banner and its message.
    for (String line :
        recent.stream().filter(TELLING.asPredicate()).limit(TELLING_LINES).toList()) {
      time = time.isEmpty() ? timeIn(line) : time;
      if (source.isEmpty() && destination.isEmpty()) {
        Matcher pair = PAIR.matcher(line);
        if ((line.contains(">") || line.contains(" to ")) && pair.find()) {
          source = endpoint(pair, 1);
          destination = endpoint(pair, 3);
        } else {
          for (Matcher one = ONE.matcher(line); one.find(); ) {
            boolean from = one.group(1).length() > 2;
            source = from ? endpoint(one, 2) : source;
            destination = from ? destination : endpoint(one, 2);
          }
        }
      }
    }
    recent.clear();
    fields.keySet().removeIf(name -> !name.startsWith("Node"));
    return new Passage(0, time, source, destination);
  }

  /** Who sent the packet that a line is the banner of; empty if it is none. */
  String senderIn(String line) {
    if (CHUNK_SIZE.matcher(line).matches()) {
      // A followed stream names its two ends once, and indents the sizes of what the second sent.
      return field(line.startsWith("\t") ? "Node 1" : "Node 0");
    }
    Matcher pair = PAIR.matcher(line);
    return (line.contains(" > ") || line.contains(" -> ")) && line.indexOf('<') < 0 && pair.find()
        ? endpoint(pair, 1)
        : "";
  }

  private String field(String name) {
    return fields.getOrDefault(name, "");
  }

  private static String timeIn(String line) {
    Matcher time = TIME.matcher(line);
    if (!time.find()) {
      return "";
    }
    return time.group(1) == null
        ? time.group()
        : String.join("-", time.group(1), time.group(2), time.group(3))
            + "T"
            + time.group(4).replace(',', '.');
  }

  private static String endpoint(Matcher found, int group) {
    String port = found.group(group + 1);
    return Passage.endpoint(
        found.group(group).replace("[", "").replace("]", ""), port == null ? "" : port);
  }
}

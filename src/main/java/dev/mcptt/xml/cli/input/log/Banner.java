package dev.mcptt.xml.cli.input.log;

import dev.mcptt.xml.cli.input.Passage;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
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
  private static final Pattern ONLY_ADDRESS = Pattern.compile(ADDRESS);
  private static final Pattern LABELLED =
      Pattern.compile(
          "[\" @](?:(time|timestamp|ts)|(src|source|from)|dst|destination|to)(?:\": ?|=)\"?([\\w:.+\\[\\] -]{1,60}+)");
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
      source = field(nearest.startsWith("\t") ? "Node 1" : "Node 0");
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

  /** A followed stream names its two ends once, and indents the sizes of what the second sent. */
  Optional<String> followedDirection(String line) {
    return fields.containsKey("Node 1") && CHUNK_SIZE.matcher(line).matches()
        ? Optional.of(line.startsWith("\t") + field("Node 0") + field("Node 1"))
        : Optional.empty();
  }

  /** A record in JSON or XML labels its fields, which may stand after the message. */
  static Passage withLabelled(Passage seen, String line) {
    if (!line.startsWith("{") && !line.startsWith("<")) {
      return seen;
    }
    Map<String, String> found = new HashMap<>();
    for (Matcher field = LABELLED.matcher(line); field.find(); ) {
      String kind = field.group(1) != null ? "time" : field.group(2) != null ? "from" : "to";
      String value = kind.equals("time") ? labelledTime(field.group(3)) : field.group(3);
      if (kind.equals("time") ? !value.isEmpty() : ONLY_ADDRESS.matcher(value).matches()) {
        // With several records on a line, nothing says whose a field is.
        found.merge(kind, value, (one, other) -> "");
      }
    }
    found.values().removeIf(String::isEmpty);
    return new Passage(
        0,
        found.getOrDefault("time", seen.time()),
        found.getOrDefault("from", seen.source()),
        found.getOrDefault("to", seen.destination()));
  }

  private static String labelledTime(String value) {
    return value.matches("\\d{13}")
        ? Instant.ofEpochMilli(Long.parseLong(value)).toString()
        : timeIn(value);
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

package dev.mcptt.xml.cli.input.log;

import dev.mcptt.xml.cli.input.Addresses;
import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.Times;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the time and the addresses of a message from the text that stands just before it. */
final class Banner {
  private static final Pattern OPEN_TAG =
      Pattern.compile("<\\w++(?:\\s++\\w++=\"[^\"]*+\")++\\s*+>\\s*+(?:<!\\[CDATA\\[ ?)*+$");
  private static final Pattern FIELD =
      Pattern.compile("(time|srcip|srcport|dstip|dstport|Node [01]): (\\S{1,60})");
  private static final Pattern LABELLED =
      Pattern.compile(
          "[\" @](?:(time|timestamp|ts)|(src|source|from)|dst|destination|to)(?:\": ?|=)\"?([\\w:.+\\[\\] -]{1,60}+)");
  private static final Pattern CHUNK_SIZE = Pattern.compile("\\t?\\d{1,9}");
  private static final int LINES = 12;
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
    Matcher field = FIELD.matcher(line);
    if (field.matches()) {
      fields.put(field.group(1), field.group(2));
    }
  }

  /** What the lines since the last call say. The nearest line wins. */
  Passage take() {
    String time = Times.ofField(field("time"));
    Passage ends =
        new Passage(
            0,
            "",
            Passage.endpoint(field("srcip"), field("srcport")),
            Passage.endpoint(field("dstip"), field("dstport")));
    if (!recent.isEmpty() && CHUNK_SIZE.matcher(recent.getFirst()).matches()) {
      int from = recent.getFirst().startsWith("\t") ? 1 : 0;
      ends = new Passage(0, "", field("Node " + from), field("Node " + (1 - from)));
    }
    // Rulers and the octets of packet headers may stand between a banner and its message.
    for (String line :
        recent.stream().filter(TELLING.asPredicate()).limit(TELLING_LINES).toList()) {
      time = time.isEmpty() ? Times.in(line) : time;
      ends = ends.isAddressed() ? ends : Addresses.in(line);
    }
    Matcher record = OPEN_TAG.matcher(recent.stream().reduce("", (all, one) -> one + " " + all));
    recent.clear();
    fields.keySet().removeIf(name -> !name.startsWith("Node"));
    Passage seen = new Passage(0, time, ends.source(), ends.destination());
    return record.find() ? withLabelled(seen, record.group()) : seen;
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
      String value = kind.equals("time") ? Times.ofField(field.group(3)) : field.group(3);
      if (kind.equals("time") ? !value.isEmpty() : Addresses.isOne(value)) {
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

  private String field(String name) {
    return fields.getOrDefault(name, "");
  }
}

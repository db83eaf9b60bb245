package dev.mcptt.xml.cli.input.log;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Ways in which logs write a message, drawn at random. All text has one character an octet. */
public enum Decor {
  BANNER(
      (message, random) ->
          noise(random) + "sent to 192.0.2.1:5060\n" + message + "\n" + ruler(random)),
  FIRST_LINE((message, random) -> noise(random) + stamp(random) + "got [[" + message + "]]\n"),
  GLUED_RULER((message, random) -> ruler(random) + message + "||||||||\n"),
  EVERY_LINE((message, random) -> eachLine(message, line -> stamp(random) + line + "\n")),
  INTERLEAVED(
      (message, random) ->
          eachLine(
              message,
              line -> stamp(random) + line + "\n" + (random.nextInt(5) == 0 ? noise(random) : ""))),
  INDENTED((message, random) -> noise(random) + eachLine(message, line -> "\t" + line + "\n")),
  QUOTED_IN_MAIL(
      (message, random) ->
          "Hello,\n\n"
              + eachLine(message, line -> ("> > " + line).stripTrailing() + "\n")
              + "\nRegards\n"),
  COLOURED((message, random) -> eachLine(message, line -> "\u001B[36m" + line + "\u001B[0m\n")),
  BOXED((message, random) -> eachLine(message, line -> String.format("| %-120s |\n", line))),
  SHOWN_RETURNS((message, random) -> noise(random) + message.replace("\r\n", "^M\n") + "\n"),
  DOUBLE_SPACED((message, random) -> eachLine(message, line -> line + "\n\n")),
  DOUBLE_RETURNS((message, random) -> noise(random) + message.replace("\n", "\r\n") + "\n"),
  WITHOUT_BLANK_LINES(
      (message, random) ->
          eachLine(message, line -> line.isEmpty() ? "" : stamp(random) + line + "\n")),
  BYTE_ORDER_MARK((message, random) -> "\u00EF\u00BB\u00BF" + message + "\n"),
  SYSLOG(
      (message, random) ->
          "<14>" + stamp(random) + message.replace("\r", "#015").replace("\n", "#012") + "\n"),
  JSON(
      (message, random) ->
          "{\"level\":\"info\",\"text\":\"rx "
              + json(message).replace("/", "\\/")
              + "\",\"pid\":7}\n"),
  JSON_PER_LINE(
      (message, random) ->
          Arrays.stream(message.split("(?<=\n)", 0))
              .map(
                  line ->
                      "{\"log\":\""
                          + json(line)
                          + "\",\"time\":\""
                          + random.nextInt(9999)
                          + "\"}\n")
              .collect(Collectors.joining())),
  HTML(
      (message, random) ->
          "<p>See:</p><pre>"
              + message.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
              + "</pre>\n"),
  DOTS_BY_LINE(
      (message, random) ->
          "U 192.0.2.7:5060 -> 192.0.2.1:5060\n" + message.replaceAll("[^ -~\n]", ".") + "\n\n"),
  DOTS_WRAPPED(
      (message, random) ->
          "U 192.0.2.7:5060 -> 192.0.2.1:5060\n"
              + message
                  .replaceAll("[^ -~]", ".")
                  .replaceAll(".{1," + (30 + random.nextInt(90)) + "}", "  $0\n")
              + "\n"),
  NUMBERED_BY_GREP(
      (message, random) ->
          eachLine(
              message,
              line -> {
                char mark = line.contains("SIP/2.0") ? ':' : '-';
                return "sip.log" + mark + random.nextInt(9999) + mark + line + "\n";
              })),
  CHANGING_DATE(
      (message, random) ->
          eachLine(
              message,
              line ->
                  (random.nextBoolean() ? "Sat Feb 28" : "Sun Mar  1") + " as: " + line + "\n")),
  JSON_IN_JSON(
      (message, random) -> "{\"log\":\"" + json("{\"sip\":\"" + json(message) + "\"}") + "\"}\n"),
  PACKET_HEADER(
      (message, random) ->
          "10:00:00.000001 IP 192.0.2.7.5060 > 192.0.2.1.5060: SIP: "
              + message.lines().findFirst().orElseThrow()
              + "\nE..k@.\n..."
              + (char) ('!' + random.nextInt(90))
              + message.replace("\r\n", "\n")
              + "\n");

  private interface Way {
    String apply(String message, Random random);
  }

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  private final Way way;

  Decor(Way way) {
    this.way = way;
  }

  public String apply(String message, Random random) {
    return way.apply(message, random);
  }

  private static String eachLine(String message, UnaryOperator<String> decorate) {
    return message.lines().map(decorate).collect(Collectors.joining());
  }

  private static String json(String text) {
    return text.replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("\r", "\\r")
        .replace("\n", "\\n");
  }

  private static String stamp(Random random) {
    return String.format(
        Locale.ROOT,
        "03-01 10:00:%02d.%03d %5d D Sip: ",
        random.nextInt(60),
        random.nextInt(1000),
        random.nextInt(20_000));
  }

  private static String noise(Random random) {
    return List.of("WARN: timer 7 fired\n", "<--- keep-alive --->\n", "[core] state=3 (up)\n")
        .get(random.nextInt(3));
  }

  private static String ruler(Random random) {
    return "-=~".substring(random.nextInt(3)).substring(0, 1).repeat(5 + random.nextInt(60)) + "\n";
  }
}

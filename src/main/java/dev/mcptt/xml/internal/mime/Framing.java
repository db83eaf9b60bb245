package dev.mcptt.xml.internal.mime;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.Lines;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds where the body of a SIP message ends, in a file that may hold several. */
public final class Framing {
  private static final Pattern NESTED_MESSAGE =
      Pattern.compile("(?i)(?:Content-Type|c)\\s*+:\\s*+message\\s*+/\\s*+sip(?:frag)?\\b");
  // A body need not end with a line end, so the next message may follow on its last line.
  private static final Pattern BEFORE_GLUED_START =
      Pattern.compile(
          "(?:</[\\w:.-]{1,80}>|^--\\S{1,200}--)(?=[A-Z]++ \\S++ SIP/2\\.0\\s|SIP/2\\.0 [0-9]{3}[^<]*+$)");
  private static final Pattern LENGTH = Pattern.compile("[0-9]{1,10}");
  private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=[0-9])");

  private Framing() {}

  /** Where the Content-Length says that the body ends, or -1 if it says nothing possible. */
  public static int declaredEnd(byte[] bytes, int body, Headers headers) {
    List<String> lengths = lengths(headers);
    if (lengths.size() != 1 || !LENGTH.matcher(lengths.get(0)).matches()) {
      return -1;
    }
    long end = body + Long.parseLong(lengths.get(0));
    return end <= bytes.length ? (int) end : -1;
  }

  private static List<String> lengths(Headers headers) {
    return headers.all(Headers.LENGTH).stream()
        .map(length -> LEADING_ZEROS.matcher(length).replaceFirst(""))
        .distinct()
        .toList();
  }

  public static boolean endsMessage(byte[] bytes, int end) {
    int next = Lines.skipPadding(bytes, end);
    boolean splitsLineEnd = Lines.startsWith(bytes, end - 1, "\r\n");
    return !splitsLineEnd && (next == bytes.length || Lines.isStartLine(bytes, next));
  }

  /** Where the next message starts, less the blank lines before it. */
  public static int evidentEnd(byte[] bytes, int body, Headers headers) {
    long nested =
        headers.all(Headers.TYPE).stream()
            .filter(type -> NESTED_MESSAGE.matcher("c:" + type).lookingAt())
            .count();
    int end = body;
    for (int at = body, next; at < bytes.length; at = next) {
      next = Lines.next(bytes, at);
      String line = Lines.text(bytes, at, next);
      Matcher glued = BEFORE_GLUED_START.matcher(line);
      if (line.contains("SIP/2.0") && glued.find() && Lines.isStartLine(bytes, at + glued.end())) {
        return at + glued.end();
      }
      if (Lines.isStartLine(bytes, at) && nested-- <= 0) {
        break;
      }
      nested += NESTED_MESSAGE.matcher(line).lookingAt() ? 1 : 0;
      end = line.isBlank() ? end : next;
    }
    return end;
  }

  public static Optional<Finding> wrongLength(
      byte[] bytes, int body, int end, Headers headers, int firstLine) {
    List<String> lengths = lengths(headers);
    if (lengths.isEmpty()) {
      return Optional.empty();
    }
    int line = firstLine + 1 + headers.linesBefore(Headers.LENGTH);
    String declared = String.join(" and ", lengths.stream().limit(2).toList());
    String said =
        "the Content-Length is "
            + Words.quote(declared)
            + " but the body has "
            + (end - body)
            + " octets";
    String content = Lines.text(bytes, body, end);
    if (headers.end().equals("\n") && fits(declared, content.replace("\n", "\r\n").length())) {
      return Optional.of(
          Code.MIME_CONTENT_LENGTH.at(
              Grade.WARNING,
              line,
              1,
              "",
              said + "; it fits with CRLF line ends, which this copy has lost (RFC 3261 20.14)"));
    }
    int characters = new String(bytes, body, end - body, UTF_8).length();
    String cause =
        characters < end - body && fits(declared, characters)
            ? "; it seems to count characters"
            : "";
    return Optional.of(
        Code.MIME_CONTENT_LENGTH.at(
            Grade.TOLERATED,
            line,
            1,
            "",
            said + cause + "; the whole body was read (RFC 3261 20.14)"));
  }

  /** An editor may have added the last line end. */
  private static boolean fits(String declared, int length) {
    return declared.equals(Integer.toString(length))
        || declared.equals(Integer.toString(length - 2));
  }
}

package dev.mcptt.xml.internal.mime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.io.MediaType;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.Lines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one multipart at its boundaries.
 *
 * <p>We frame parts ourselves because neither maintained parser will do. mime4j-core 0.8.15
 * silently drops the content of a part that lacks its blank line, and splits at a line that merely
 * starts with the boundary and a space. mimepull 1.10.0 refuses a body without its closing
 * boundary, and gives neither a part's place in the input nor its headers as written.
 */
final class Splitter {
  private static final int LONGEST_BOUNDARY = 200;
  private static final String CLAUSE = " (RFC 2046 5.1.1)";

  private final byte[] bytes;
  private final int firstLine;
  private final String boundary;
  private final String delimiter;
  private final Accounting accounting;
  private final Consumer<Problem> problems;

  Splitter(
      String contentType,
      byte[] bytes,
      int firstLine,
      Accounting accounting,
      Consumer<Problem> problems) {
    this.bytes = bytes;
    this.firstLine = firstLine;
    this.boundary = boundary(contentType, bytes, firstLine);
    this.delimiter = delimiter(boundary);
    this.accounting = accounting;
    this.problems = problems;
  }

  /** Brackets in an unquoted boundary make a comment, unless the content says that they do not. */
  private static String boundary(String contentType, byte[] bytes, int line) {
    String boundary = MediaType.parse(contentType).parameter("boundary");
    if (contentType.indexOf('(') >= 0 && !delimits(boundary, bytes)) {
      String literal = MediaType.parseWithBrackets(contentType).parameter("boundary");
      boundary = delimits(literal, bytes) ? literal : boundary;
    }
    if (boundary == null || boundary.isEmpty() || boundary.length() > LONGEST_BOUNDARY) {
      throw Code.MIME_MALFORMED.refusal(
          line,
          1,
          "the multipart Content-Type needs a boundary parameter of 1 to 70 characters" + CLAUSE);
    }
    return boundary;
  }

  private static boolean delimits(@Nullable String boundary, byte[] bytes) {
    return boundary != null
        && Lines.text(bytes, 0, bytes.length)
            .lines()
            .map(String::trim)
            .anyMatch(delimiter(boundary)::equals);
  }

  static boolean looksLikeMultipart(byte[] octets) {
    return Lines.startsWith(octets, Lines.skipPadding(octets, 0), "--");
  }

  static String delimiter(String boundary) {
    return "--" + new String(boundary.getBytes(UTF_8), ISO_8859_1);
  }

  /** Reads the part that lies between two places of the multipart. */
  interface PartReader {
    MimePart read(int from, int to, int firstLine);
  }

  Frame split(PartReader reader) {
    List<MimePart> children = new ArrayList<>();
    String preamble = "";
    int start = -1;
    int startLine = 0;
    boolean crlf = true;
    int line = firstLine;
    for (int at = 0, next; at < bytes.length; at = next, line++) {
      next = Lines.next(bytes, at);
      String rest =
          Lines.startsWith(bytes, at, delimiter)
              ? Lines.text(bytes, at + delimiter.length(), Math.max(next, at + delimiter.length()))
                  .trim()
              : null;
      if (rest == null || !(rest.isEmpty() || rest.equals("--"))) {
        checkNoHiddenPart(at, next, line);
        continue;
      }
      if (start < 0) {
        preamble = preamble(at);
      } else {
        children.add(reader.read(start, withoutLineEnd(start, at, crlf), startLine));
      }
      if (!rest.isEmpty()) {
        requireSome(children, line);
        return new Frame(preamble, boundary, children, epilogue(next, line));
      }
      crlf = next >= 2 && bytes[next - 2] == '\r';
      start = next;
      startLine = line + 1;
    }
    if (start >= 0 && Lines.skipPadding(bytes, start) < bytes.length) {
      children.add(reader.read(start, bytes.length, startLine));
    }
    requireSome(children, firstLine);
    MimePart last = children.get(children.size() - 1);
    boolean cutInHeaders = last.headers.end().isEmpty() && last.kind().isEmpty();
    report(
        Code.MIME_UNCLOSED,
        cutInHeaders ? Grade.UNREADABLE : Grade.TOLERATED,
        line - 1,
        "the closing boundary "
            + Words.quote(delimiter + "--")
            + " is missing, so the body may be cut off");
    return new Frame(preamble, boundary, children, "");
  }

  private String preamble(int end) {
    if (Lines.skipPadding(bytes, 0) >= end) {
      return "";
    }
    List<Problem> hidden =
        accounting.ofStray(
            Arrays.copyOf(bytes, end),
            firstLine,
            "before the first line with the boundary " + Words.quote(boundary) + CLAUSE);
    hidden.forEach(problems);
    String text = Lines.text(bytes, 0, end);
    if (hidden.isEmpty()
        && text.lines().anyMatch(line -> Lines.startsContentHeader(Lines.octets(line), 0))) {
      report(
          Code.MIME_MALFORMED,
          Grade.WARNING,
          firstLine,
          "a part seems to precede the first boundary, where nothing is read");
    }
    return text;
  }

  private String epilogue(int start, int closingLine) {
    int more = Lines.skipPadding(bytes, start);
    if (more == bytes.length) {
      return "";
    }
    if (Lines.startsWith(bytes, more, delimiter) || Lines.startsContentHeader(bytes, more)) {
      report(
          Code.MIME_MALFORMED,
          Grade.UNREADABLE,
          closingLine,
          "a part seems to follow the closing boundary, where nothing is read");
    }
    accounting
        .ofStray(
            Arrays.copyOfRange(bytes, start, bytes.length),
            closingLine + 1,
            "after the closing boundary" + CLAUSE)
        .forEach(problems);
    return Lines.text(bytes, start, bytes.length);
  }

  private void requireSome(List<MimePart> children, int line) {
    if (children.isEmpty()) {
      throw noParts(line);
    }
  }

  private McpttXmlException noParts(int line) {
    return Code.MIME_MALFORMED.refusal(
        line,
        1,
        "no part starts with \"--\" and the boundary "
            + Words.quote(boundary)
            + " on a line of their own"
            + CLAUSE);
  }

  /** A boundary that does not start its line is content, and would hide the part after it. */
  private void checkNoHiddenPart(int at, int next, int line) {
    if (Lines.startsContentHeader(bytes, next)
        && Lines.text(bytes, at, next).trim().endsWith(delimiter)) {
      report(
          Code.MIME_MALFORMED,
          Grade.UNREADABLE,
          line,
          "a boundary does not start its line, so the part after it is not read");
    }
  }

  private int withoutLineEnd(int start, int delimiterAt, boolean crlf) {
    int end = Math.max(start, delimiterAt - 1);
    return crlf && end > start && bytes[end - 1] == '\r' ? end - 1 : end;
  }

  private void report(Code code, Grade grade, int line, String message) {
    problems.accept(Problem.of(code, grade, line, message + CLAUSE));
  }
}

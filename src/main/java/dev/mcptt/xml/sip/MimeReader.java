package dev.mcptt.xml.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.io.MediaType;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.LimitBreach;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits a body into its tree of parts.
 *
 * <p>We frame parts ourselves because neither maintained parser will do. mime4j-core 0.8.15
 * silently drops the content of a part that lacks its blank line, and splits at a line that merely
 * starts with the boundary and a space. mimepull 1.10.0 refuses a body without its closing
 * boundary, and gives neither a part's place in the input nor its headers as written.
 */
final class MimeReader {
  private static final int LONGEST_BOUNDARY = 200;

  private final Limits limits;
  private final List<Finding> findings;
  private int parts;

  MimeReader(Limits limits, List<Finding> findings) {
    this.limits = limits;
    this.findings = findings;
  }

  Part read(String startLine, Headers headers, byte[] content, int line, int nesting) {
    MediaType label = MediaType.parse(headers.only(Headers.TYPE).orElse(""));
    int start = Lines.skipPadding(content, 0);
    boolean multipart = label.type().startsWith("multipart/") && start < content.length;
    if (!multipart && !(label.type().equals("message/sip") && Lines.isStartLine(content, start))) {
      if (label.type().isEmpty() && Lines.startsWith(content, start, "--")) {
        report(
            Code.MIME_MALFORMED,
            Grade.UNREADABLE,
            line,
            "the content looks like a multipart body, but no Content-Type names its boundary (RFC 3261 20.15)");
      }
      return new Part(startLine, headers, content, List.of(), line);
    }
    if (nesting >= limits.get(Limit.NESTING)) {
      throw LimitBreach.of(Limit.NESTING, limits, "levels of multipart and message/sip", line, 1);
    }
    Part.requireUnencoded(headers);
    return new Part(
        startLine,
        headers,
        content,
        multipart
            ? split(content, label, line, nesting + 1)
            : List.of(message(content, start, line, nesting + 1)),
        line);
  }

  private Part message(byte[] bytes, int start, int line, int nesting) {
    int afterStartLine = Lines.next(bytes, start);
    Headers headers = Headers.parse(bytes, afterStartLine);
    int body = afterStartLine + headers.length();
    int end = Framing.declaredEnd(bytes, body, headers);
    if (end < 0 || Lines.skipPadding(bytes, end) < bytes.length) {
      end = bytes.length;
      Framing.wrongLength(bytes, body, end, headers, line).ifPresent(findings::add);
    }
    return read(
        Lines.text(bytes, 0, afterStartLine),
        headers,
        Arrays.copyOfRange(bytes, body, end),
        line + Lines.count(bytes, 0, body),
        nesting);
  }

  private List<Part> split(byte[] bytes, MediaType label, int firstLine, int nesting) {
    String boundary = label.parameter("boundary");
    if (boundary == null || boundary.isEmpty() || boundary.length() > LONGEST_BOUNDARY) {
      throw Code.MIME_MALFORMED.refusal(
          firstLine,
          1,
          "the multipart Content-Type needs a boundary parameter of 1 to 70 characters (RFC 2046 5.1.1)");
    }
    String delimiter = delimiter(boundary);
    List<Part> children = new ArrayList<>();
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
        checkNoHiddenPart(bytes, at, next, delimiter, line);
        continue;
      }
      if (start >= 0) {
        children.add(
            part(
                Arrays.copyOfRange(bytes, start, withoutLineEnd(bytes, start, at, crlf)),
                startLine,
                nesting));
      }
      if (!rest.isEmpty()) {
        return closed(children, bytes, next, delimiter, line);
      }
      crlf = next >= 2 && bytes[next - 2] == '\r';
      start = next;
      startLine = line + 1;
    }
    if (start < 0) {
      throw noParts(boundary, firstLine);
    }
    if (Lines.skipPadding(bytes, start) < bytes.length) {
      children.add(part(Arrays.copyOfRange(bytes, start, bytes.length), startLine, nesting));
    }
    if (children.isEmpty()) {
      throw noParts(boundary, firstLine);
    }
    report(
        Code.MIME_UNCLOSED,
        Grade.TOLERATED,
        line - 1,
        "the closing boundary "
            + Words.quote(delimiter + "--")
            + " is missing, so the body may be cut off (RFC 2046 5.1.1)");
    return children;
  }

  static String delimiter(String boundary) {
    return "--" + new String(boundary.getBytes(UTF_8), ISO_8859_1);
  }

  private List<Part> closed(
      List<Part> children, byte[] bytes, int epilogue, String delimiter, int line) {
    if (children.isEmpty()) {
      throw noParts(delimiter.substring(2), line);
    }
    int more = Lines.skipPadding(bytes, epilogue);
    if (Lines.startsWith(bytes, more, delimiter) || Lines.startsContentHeader(bytes, more)) {
      report(
          Code.MIME_MALFORMED,
          Grade.UNREADABLE,
          line,
          "a part seems to follow the closing boundary, where nothing is read (RFC 2046 5.1.1)");
    }
    return children;
  }

  private static McpttXmlException noParts(String boundary, int line) {
    return Code.MIME_MALFORMED.refusal(
        line,
        1,
        "no part starts with \"--\" and the boundary "
            + Words.quote(boundary)
            + " on a line of their own (RFC 2046 5.1.1)");
  }

  /** A boundary that does not start its line is content, and would hide the part after it. */
  private void checkNoHiddenPart(byte[] bytes, int at, int next, String delimiter, int line) {
    if (Lines.startsContentHeader(bytes, next)
        && Lines.text(bytes, at, next).trim().endsWith(delimiter)) {
      report(
          Code.MIME_MALFORMED,
          Grade.UNREADABLE,
          line,
          "a boundary does not start its line, so the part after it is not read (RFC 2046 5.1.1)");
    }
  }

  private static int withoutLineEnd(byte[] bytes, int start, int delimiterAt, boolean crlf) {
    int end = Math.max(start, delimiterAt - 1);
    return crlf && end > start && bytes[end - 1] == '\r' ? end - 1 : end;
  }

  private Part part(byte[] bytes, int line, int nesting) {
    if (++parts > limits.get(Limit.PARTS)) {
      throw LimitBreach.of(Limit.PARTS, limits, "parts", line, 1);
    }
    int start = Lines.skipPadding(bytes, 0);
    if (start > 0 && Lines.startsContentHeader(bytes, start)) {
      report(
          Code.MIME_MALFORMED,
          Grade.TOLERATED,
          line,
          "white space stands between the boundary and the headers of the part (RFC 2046 5.1.1)");
    } else {
      start = 0;
    }
    Headers headers = Headers.parse(bytes, start);
    int body = start + headers.length();
    int bodyLine = line + Lines.count(bytes, 0, body);
    if (headers.end().isEmpty() && body < bytes.length) {
      report(
          Code.MIME_MALFORMED,
          Grade.TOLERATED,
          bodyLine,
          "no blank line ends the headers of the part; its content was taken to start here (RFC 2046 5.1.1)");
    }
    return read("", headers, Arrays.copyOfRange(bytes, body, bytes.length), bodyLine, nesting);
  }

  private void report(Code code, Grade grade, int line, String message) {
    if (findings.size() < limits.get(Limit.FINDINGS)) {
      findings.add(code.at(grade, line, 1, "", message));
    }
  }
}

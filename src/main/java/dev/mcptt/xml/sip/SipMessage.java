package dev.mcptt.xml.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.mime.Framing;
import dev.mcptt.xml.internal.mime.Headers;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.Lines;
import dev.mcptt.xml.internal.uri.HeaderNames;
import dev.mcptt.xml.internal.uri.NameAddress;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A whole SIP message as a trace or a test has it. It is read only as far as its body needs; a
 * server takes messages from its SIP stack and uses {@link SipBody}. Immutable.
 */
public final class SipMessage {
  private final String startLine;
  private final Headers headers;
  private final byte[] content;
  private final int line;
  private final List<Finding> findings;
  private final McpttXml xml;

  private SipMessage(
      String startLine,
      Headers headers,
      byte[] content,
      int line,
      List<Finding> findings,
      McpttXml xml) {
    this.startLine = startLine;
    this.headers = headers;
    this.content = content;
    this.line = line;
    this.findings = findings;
    this.xml = xml;
  }

  /** Tells whether octets start with a SIP request or status line, after any blank lines. */
  public static boolean isMessage(byte[] bytes) {
    return Lines.isStartLine(requireNonNull(bytes, "bytes"), first(bytes));
  }

  private static int first(byte[] bytes) {
    return Lines.skipPadding(bytes, Lines.skipByteOrderMark(bytes));
  }

  /**
   * Reads exactly one message.
   *
   * @throws McpttXmlException if the octets are not one SIP message
   */
  public static SipMessage parse(byte[] bytes) {
    List<SipMessage> messages = parseAll(bytes, McpttXml.create());
    if (messages.size() > 1) {
      throw Code.MIME_AMBIGUOUS.refusal(
          "there are " + messages.size() + " SIP messages; use parseAll");
    }
    return messages.get(0);
  }

  /**
   * Reads messages that follow each other, with CRLF or LF line ends. A wrong Content-Length is a
   * finding, and that body then runs to the next message.
   *
   * @throws McpttXmlException if the octets do not start with a SIP message
   */
  public static List<SipMessage> parseAll(byte[] bytes, McpttXml xml) {
    if (!isMessage(bytes)) {
      throw Code.MIME_MALFORMED.refusal(
          1, 1, "the input does not start with a SIP request or status line (RFC 3261 7)");
    }
    List<SipMessage> messages = new ArrayList<>();
    int line = 1;
    int counted = 0;
    for (int at = first(bytes); at < bytes.length; ) {
      line += Lines.count(bytes, counted, at);
      counted = at;
      int afterStartLine = Lines.next(bytes, at);
      Headers headers = Headers.parse(bytes, afterStartLine);
      int body = afterStartLine + headers.length();
      List<Finding> findings = new ArrayList<>();
      if (headers.end().isEmpty() && !Framing.endsMessage(bytes, body)) {
        findings.add(
            Code.MIME_MALFORMED.at(
                Grade.TOLERATED,
                line + Lines.count(bytes, at, body),
                1,
                "",
                "this line is no header, and no blank line precedes it; the body was taken to start here (RFC 3261 7)"));
      }
      int end = Framing.declaredEnd(bytes, body, headers);
      if (end < 0 || !Framing.endsMessage(bytes, end)) {
        end = Framing.evidentEnd(bytes, body, headers);
        Framing.wrongLength(bytes, body, end, headers, line).ifPresent(findings::add);
      }
      messages.add(
          new SipMessage(
              Lines.text(bytes, at, afterStartLine),
              headers,
              Arrays.copyOfRange(bytes, body, end),
              line,
              List.copyOf(findings),
              xml));
      at = Lines.skipPadding(bytes, end);
    }
    return List.copyOf(messages);
  }

  /** Returns the request or status line. */
  public String startLine() {
    return new String(startLine.getBytes(ISO_8859_1), UTF_8).strip();
  }

  /** Returns the first value of a header, by its name in any letter case or its compact form. */
  public Optional<String> header(String name) {
    return headers.all(name).stream().findFirst();
  }

  /**
   * Returns the value of each line of a header, in order. Values that one line joins with commas
   * are not split.
   */
  public List<String> headers(String name) {
    return List.copyOf(headers.all(name));
  }

  /** Returns the line of the parsed input on which the message starts, from 1. */
  public int line() {
    return line;
  }

  /** Returns what was wrong with the framing of the message, such as its Content-Length. */
  public List<Finding> findings() {
    return findings;
  }

  /**
   * Splits the body, whose parts and findings have the lines of the parsed input.
   *
   * @throws McpttXmlException as {@link SipBody#parse(String, byte[])} does
   */
  public SipBody body() {
    return SipBody.parse(headers, content, line + 1 + headers.lineCount(), xml);
  }

  /**
   * Returns a copy with another body, and its Content-Length, Content-Type and {@link
   * SipBody#headers}.
   */
  public SipMessage withBody(SipBody body) {
    Headers changed =
        headers
            .select(name -> !Headers.describesBody(name) && !name.equalsIgnoreCase(Headers.LENGTH))
            .plus(body.mime.root().headers.select(Headers::describesBody))
            .with(Headers.LENGTH, Integer.toString(body.mime.root().octets().length));
    NameAddress referTo = body.mime.referTo();
    if (referTo != null
        && !headers.all(Headers.REFER_TO).stream()
            .map(NameAddress::parse)
            .toList()
            .equals(List.of(referTo))) {
      changed = changed.with(Headers.REFER_TO, referTo.toString());
    }
    return new SipMessage(
        startLine.stripTrailing() + "\r\n",
        changed.withCrlf(),
        body.mime.root().octets(),
        line,
        List.of(),
        xml);
  }

  /**
   * Returns a copy in which a header has this one value, or is removed for the empty text.
   *
   * @throws IllegalArgumentException for a header that {@link #withBody} sets, or a value with a
   *     line break
   */
  public SipMessage withHeader(String name, String value) {
    String full = HeaderNames.full(name);
    if (full.equalsIgnoreCase(Headers.LENGTH) || full.equalsIgnoreCase(Headers.TYPE)) {
      throw new IllegalArgumentException(name + " follows from the body; use withBody");
    }
    Headers changed =
        value.isEmpty()
            ? headers.select(other -> !other.equalsIgnoreCase(full))
            : headers.with(name, value);
    return new SipMessage(startLine, changed, content, line, findings, xml);
  }

  /** Returns the octets of the message. */
  public byte[] bytes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(startLine.getBytes(ISO_8859_1));
    headers.writeTo(out);
    out.writeBytes(content);
    return out.toByteArray();
  }

  /** Returns the start line. */
  @Override
  public String toString() {
    return Words.printable(startLine());
  }
}

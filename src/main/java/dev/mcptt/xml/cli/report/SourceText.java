package dev.mcptt.xml.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.io.Encodings;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.secrecy.Secrets;
import dev.mcptt.xml.limit.Limits;
import dev.mcptt.xml.sip.SipMessage;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The text of a unit by its lines. Secrets are masked, and encoded lines are never given out. */
public final class SourceText {
  private static final int BEFORE = 60;
  private static final int AFTER = 90;

  private final String text;
  private final int firstLine;
  private final int[] starts;
  private final BitSet encoded;

  public SourceText(Unit unit) {
    SipMessage message = unit.message();
    String raw = message != null ? new String(message.bytes(), UTF_8) : decode(unit.bytes());
    text = Secrets.masked(raw);
    encoded = message != null ? EncodedLines.in(raw) : new BitSet();
    firstLine = message != null ? message.line() : 1;
    starts =
        IntStream.rangeClosed(0, text.length())
            .filter(
                i ->
                    i == 0
                        || text.charAt(i - 1) == '\n'
                        || (message == null
                            && text.charAt(i - 1) == '\r'
                            && !text.startsWith("\n", i)))
            .toArray();
  }

  private static String decode(byte[] bytes) {
    String text;
    try {
      text =
          new String(bytes, Encodings.choose(bytes, null, Findings.forReading(Limits.defaults())));
    } catch (McpttXmlException unknownEncoding) {
      text = new String(bytes, UTF_8);
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  public int firstLine() {
    return firstLine;
  }

  /** Before the first if there is no text. */
  public int lastLine() {
    return firstLine + starts.length - (starts[starts.length - 1] == text.length() ? 2 : 1);
  }

  public boolean isEncoded(int line) {
    return encoded.get(line - firstLine);
  }

  /** Without its line end, and with a space for each tab. */
  public String line(int line) {
    int index = line - firstLine;
    return isEncoded(line)
        ? ""
        : text.substring(starts[index], end(index))
            .replace('\t', ' ')
            .replaceFirst("\r?\n?\\z", "");
  }

  private int end(int index) {
    return index + 1 < starts.length ? starts[index + 1] : text.length();
  }

  /** The line of a finding and a caret below it, or nothing. */
  List<String> excerpt(Finding finding) {
    int index = finding.line() - firstLine;
    if (text.isEmpty() || index < 0 || index >= starts.length || encoded.get(index)) {
      return List.of();
    }
    int end = end(index);
    int caret = Math.min(end, starts[index] + Math.max(0, finding.column() - 1));
    int from = Math.max(starts[index], caret - BEFORE);
    int to = Math.min(end, caret + AFTER);
    String before = (from > starts[index] ? "..." : "") + shown(from, caret);
    return List.of(
        "  " + before + shown(caret, to) + (to < end - 2 ? "..." : ""),
        "  " + " ".repeat(before.codePointCount(0, before.length())) + "^");
  }

  private String shown(int from, int to) {
    return Words.printable(
        text.substring(from, to).replace('\t', ' ').replace("\r", "").replace("\n", ""));
  }
}

package dev.mcptt.xml.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.LimitBreach;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.limit.Limit;
import java.util.Arrays;

/**
 * A document as characters, from its first markup to its last.
 *
 * @param linesBefore how many line ends were skipped before {@code start}
 */
@SuppressWarnings(
    "ArrayRecordComponent") // It is handed to the parser without a copy, and never compared.
public record Characters(char[] chars, int start, int end, int linesBefore) {
  private static final char[] USUAL = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>".toCharArray();

  /** Skips a byte-order mark, and the padding that SIP stacks leave around a body. */
  public static Characters of(char[] chars, int length, Findings findings) {
    int first = length > 0 && chars[0] == '\uFEFF' ? 1 : 0;
    int end = length;
    boolean nul = false;
    while (end > first && (chars[end - 1] == 0 || XmlText.isSpace(chars[end - 1]))) {
      nul |= chars[--end] == 0;
    }
    int start = first;
    int lines = 0;
    while (start < end && XmlText.isSpace(chars[start])) {
      lines += chars[start++] == '\n' ? 1 : 0;
    }
    if (start == end) {
      throw Code.XML_EMPTY.refusal("the body is empty");
    }
    if (nul) {
      findings.add(
          Code.XML_PADDING.of(
              Grade.TOLERATED,
              "a NUL follows the root element; only white space may (XML 1.0 2.1)"));
    }
    if (start > first && new String(chars, start, Math.min(6, end - start)).matches("<\\?xml\\s")) {
      findings.add(
          Code.XML_PADDING.at(
              Grade.TOLERATED,
              lines + 1,
              1,
              "",
              "white space precedes the XML declaration, which must come first (XML 1.0 2.8)"));
      return new Characters(chars, start, end, lines);
    }
    return new Characters(chars, afterUsualDeclaration(chars, first, end), end, 0);
  }

  /**
   * Spares the parser a declaration that says nothing. The line end after it stays, so positions
   * hold.
   */
  private static int afterUsualDeclaration(char[] chars, int first, int end) {
    int after = first + USUAL.length;
    return after < end
            && (chars[after] == '\n' || chars[after] == '\r')
            && Arrays.equals(chars, first, after, USUAL, 0, USUAL.length)
        ? after
        : first;
  }

  public static Characters of(String text, Findings findings) {
    // A character takes from one to three octets, so most strings need no counting.
    LimitBreach.checkSize(text.length(), findings.limits);
    if (3L * text.length() > findings.limits.get(Limit.BYTES)) {
      LimitBreach.checkSize(text.getBytes(UTF_8).length, findings.limits);
    }
    return of(text.toCharArray(), text.length(), findings);
  }

  @Override
  public String toString() {
    return new String(chars, start, end - start);
  }
}

package dev.mcptt.xml.cli.input.log;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Undoes something that a medium may have done, though a message's first lines do not show it. It
 * counts only if the Content-Length fits afterwards, and did not beyond doubt before.
 *
 * @param cause completes "this copy has"
 */
record Repair(String cause, UnaryOperator<Excerpt> undo) {
  private static final int NARROWEST = 60;
  private static final Pattern NEW_LINE = Pattern.compile("[ \\t]++<|--|\\r?\\n|\\z");

  static final List<Repair> ALL =
      List.of(
          of("its quotation marks doubled, as in CSV", "=\"\"\\w", "\"\"", text -> "\""),
          of(
              "no-break spaces for indentation",
              "\\xA0",
              "(?m)^(?:\\xC2?+\\xA0| ){1,200}+",
              text -> text.replace("\u00C2", "").replace('\u00A0', ' ')),
          of(
              "the quoted-printable encoding of a mail",
              "=3D",
              "=(?:\\r?\\n|[0-9A-F]{2})",
              text -> text.endsWith("\n") ? "" : Escapes.octet(text, 1, 16)),
          of(
              "a closing mark straight after its last header",
              "",
              "(?im)^(?:Content-Length|l): *+0(?=[{}\\[\\]<\"'`|])",
              text -> text + "\r\n\r\n"),
          new Repair("its long lines broken at a fixed width", Repair::unwrapped));

  /** The sign keeps a length that fits by chance from changing a message. */
  private static Repair of(
      String cause, String sign, String pattern, UnaryOperator<String> meaning) {
    Pattern evidence = Pattern.compile(sign);
    Escapes escapes = new Escapes(Pattern.compile(pattern), meaning);
    return new Repair(
        cause, copy -> evidence.matcher(copy.text).find() ? escapes.undo(copy) : copy);
  }

  private static Excerpt unwrapped(Excerpt copy) {
    String text = copy.text.toString();
    int width = text.lines().mapToInt(Repair::width).max().orElse(0);
    Excerpt out = new Excerpt();
    boolean breaksMarkup = false;
    for (int at = 0, end; at < text.length(); at = end) {
      end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
      String line = text.substring(at, end).lines().findFirst().orElse("");
      boolean goesOn =
          width >= NARROWEST
              && width(line) == width
              && !(line.endsWith(">")
                  && NEW_LINE.matcher(text).region(end, text.length()).lookingAt());
      breaksMarkup |= goesOn && line.contains("<") && !line.endsWith(">");
      out.append(copy, at, goesOn ? at + line.length() : end);
    }
    return breaksMarkup ? out : copy;
  }

  private static int width(String line) {
    return LogLines.characters(line, 0, line.length());
  }
}

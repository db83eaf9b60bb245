package dev.mcptt.xml.cli.input;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.codec.Roots;
import java.util.Arrays;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells what looks like SIP or like one of our bodies, so that none of it goes unreported. */
public final class Signs {
  private static final Pattern HEADER =
      Pattern.compile("(?i)SIP\\\\*+/2\\.0\\\\*+/[A-Z]{2,4} |CSeq: *+\\d++ ++[A-Z]");
  private static final Pattern PERCENT = Pattern.compile("%(?:25)?(\\p{XDigit}{2})");
  private static final String ROOTS = ofKinds(BodyKind::rootElement);
  private static final String PREFIX = "(?:[\\w.-]{1,40}:)?";
  private static final Pattern ROOT = Pattern.compile("(?i)" + PREFIX + "(?:" + ROOTS + ")");
  // A name alone in brackets is prose; an end tag or a declared namespace is a body.
  private static final Pattern BODY =
      Pattern.compile(
          "(?i)(?:<|&lt;|\\\\u003c)(?:\\\\?/"
              + PREFIX
              + "(?:"
              + ROOTS
              + "|mcptt[\\w-]{1,40}|[\\w-]{1,40}-ind)(?:>|&gt;|\\\\u003e)|"
              + PREFIX
              + "(?:"
              + ROOTS
              + ")\\s++[\\w:]++=)|xmlns[\\w:.-]{0,40}=\\S{1,6}(?:"
              + ofKinds(BodyKind::namespace)
              + ")");

  private static final Pattern BODY_START =
      Pattern.compile("<" + PREFIX + "(?:" + ROOTS + ")(?=\\s|$)");

  // None of our bodies has text after an element, or a time of day at the start of a line.
  private static final Pattern LOG_IN_BODY =
      Pattern.compile("(?:</[^<>]*+|/)>\\s*+[^<\\s]|\\n[^<\\n]{0,200}\\d\\d:\\d\\d:\\d\\d");

  private Signs() {}

  private static String ofKinds(Function<BodyKind, String> name) {
    return Arrays.stream(BodyKind.values())
        .filter(kind -> !Roots.isDocument(kind))
        .map(name)
        .map(Pattern::quote)
        .collect(Collectors.joining("|"));
  }

  public static boolean ofHeader(String text) {
    return (text.contains("/2.0") || text.contains("eq:")) && HEADER.matcher(text).find();
  }

  public static boolean ofBody(String text) {
    return (text.contains("</")
            || text.contains("xmlns")
            || text.contains("&lt;")
            || text.indexOf('\\') >= 0)
        && BODY.matcher(text).find();
  }

  /** Where one of our root elements opens with attributes, or -1. */
  public static int bodyStart(String line) {
    Matcher root = BODY_START.matcher(line);
    return line.indexOf('<') >= 0 && root.find() ? root.start() : -1;
  }

  static boolean ofLogInBody(String body) {
    return LOG_IN_BODY.matcher(body).find();
  }

  /** The text without what hides the signs: percent-encoding, and the NULs of UTF-16. */
  public static String uncovered(String text) {
    String narrow = text.replace("\0", "");
    return narrow.indexOf('%') < 0
        ? narrow
        : PERCENT
            .matcher(narrow.replace('+', ' '))
            .replaceAll(
                one ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(one.group(1), 16))));
  }

  public static boolean ofSip(String text) {
    return StartLine.find(text, 0) != null || ofHeader(text);
  }

  public static boolean ofEither(String text) {
    return ofSip(text) || ofBody(text);
  }

  public static boolean isOurRoot(String qualifiedName) {
    return ROOT.matcher(qualifiedName).matches();
  }

  /** Tells whether at most one character in fifty is a control that text does not have. */
  public static boolean ofText(String octets) {
    return octets.chars().filter(c -> c < ' ' && "\t\r\n\f\u001B".indexOf(c) < 0).count() * 50
        <= octets.length();
  }

  /** The first offset from which on there is more than white space and the NULs of C stacks. */
  public static int skipPadding(CharSequence text, int from) {
    int at = from;
    while (at < text.length() && "\0 \t\r\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  public static boolean isPadding(CharSequence text, int from) {
    return skipPadding(text, from) >= text.length();
  }
}

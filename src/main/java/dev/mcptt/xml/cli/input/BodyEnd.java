package dev.mcptt.xml.cli.input;

import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.io.MediaType;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a body closes by its own syntax. That tells a body from the log lines after it, and a wrong
 * Content-Length from a copy that was cut.
 */
public final class BodyEnd {
  /** The body is XML or multipart, and does not close. */
  public static final int OPEN = -1;

  /** The body has no syntax that we know. */
  public static final int UNKNOWN = -2;

  private static final Pattern ROOT =
      Pattern.compile(
          "(?s)(?:\u00EF\u00BB\u00BF|\\s|<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^>\\[]*+(?:\\[.*?]\\s*+)?>)*+"
              + "<([A-Za-z_][\\w:.-]*+)(?=[\\s/>])");
  private static final Pattern EMPTY_ELEMENT = Pattern.compile("[^>]*+(?<=/)>");
  private static final Pattern DELIMITER = Pattern.compile("--(-*+[^-\\s]\\S{0,200})\\r?\\n");
  private static final Pattern SDP = Pattern.compile("v=0(?:[\\r\\n]++[a-z]=[^\\r\\n]*+)*+");

  private BodyEnd() {}

  /** The name of the first element, if the text starts as XML does; else empty. */
  public static String rootName(String text) {
    Matcher root = ROOT.matcher(text);
    return root.lookingAt() ? root.group(1) : "";
  }

  /** The offset after the last character of the syntax, {@link #OPEN} or {@link #UNKNOWN}. */
  public static int of(String body, String contentType) {
    int start = Signs.skipPadding(body, 0);
    MediaType label = MediaType.parse(contentType);
    String boundary = boundary(label);
    Matcher delimiter = DELIMITER.matcher(body).region(start, body.length());
    if ((boundary == null || !body.contains("--" + boundary))
        && !contentType.isEmpty()
        && delimiter.lookingAt()) {
      boundary = delimiter.group(1);
    }
    if (boundary != null) {
      return after(body, "--" + boundary + "--", start);
    }
    Matcher root = ROOT.matcher(body);
    if (root.lookingAt()) {
      Matcher empty = EMPTY_ELEMENT.matcher(body).region(root.end(), body.length());
      return empty.lookingAt() ? empty.end() : afterEndTag(body, root.group(1), root.end());
    }
    Matcher sdp = SDP.matcher(body).region(start, body.length());
    return sdp.lookingAt() ? sdp.end() : label.isXml() ? OPEN : UNKNOWN;
  }

  private static @Nullable String boundary(MediaType label) {
    try {
      return label.parameter("boundary");
    } catch (McpttXmlException reportedWhenExamined) {
      return null;
    }
  }

  private static int afterEndTag(String text, String name, int from) {
    for (int at = after(text, "</" + name, from); at != OPEN; at = after(text, "</" + name, at)) {
      int end = Signs.skipPadding(text, at);
      if (text.startsWith(">", end)) {
        return end + 1;
      }
    }
    return OPEN;
  }

  private static int after(String text, String wanted, int from) {
    int at = text.indexOf(wanted, from);
    return at < 0 ? OPEN : at + wanted.length();
  }
}

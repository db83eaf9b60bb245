package dev.mcptt.xml.cli.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What may be a request or status line in the middle of other text. The framer has the last word.
 *
 * @param end the offset after the version of a request, or after the code of a response
 */
public record StartLine(int start, int end, boolean isRequest) {
  private static final Pattern STATUS = Pattern.compile(" [0-9]{3}(?![0-9])");
  private static final Pattern KNOWN_METHOD =
      Pattern.compile(
          "(?:INVITE|PRACK|ACK|BYE|CANCEL|OPTIONS|REGISTER|SUBSCRIBE|NOTIFY|PUBLISH|INFO|REFER|MESSAGE|UPDATE)$");
  private static final int LONGEST = 8192;

  public static @Nullable StartLine find(String text, int from) {
    for (int slash = text.indexOf("/2.0", from);
        slash >= 0;
        slash = text.indexOf("/2.0", slash + 1)) {
      // JSON may have a backslash before the slash.
      int version = slash - (text.startsWith("\\", slash - 1) ? 4 : 3);
      int end = slash + 4;
      if (version < from
          || !text.regionMatches(true, version, "SIP", 0, 3)
          || text.startsWith("/", end)
          || text.startsWith("\\/", end)) {
        continue;
      }
      if (STATUS.matcher(text).region(end, text.length()).lookingAt()) {
        return new StartLine(version, end + 4, false);
      }
      int method = methodBefore(text, Math.max(from, version - LONGEST), version);
      if (method >= 0) {
        return new StartLine(method, end, true);
      }
    }
    return null;
  }

  private static int methodBefore(String text, int from, int version) {
    int uri = version - 1;
    if (!text.startsWith(" ", uri)) {
      return -1;
    }
    while (uri > from && text.charAt(uri - 1) > ' ') {
      uri--;
    }
    if (uri == version - 1 || !text.startsWith(" ", uri - 1)) {
      return -1;
    }
    int method = uri - 1;
    while (method > from && isTokenCharacter(text.charAt(method - 1))) {
      method--;
    }
    boolean hasScheme = text.lastIndexOf(':', version) > uri;
    return method < uri - 1 && (hasScheme || method == 0) ? method : -1;
  }

  private static boolean isTokenCharacter(char c) {
    return c < 128 && (Character.isLetterOrDigit(c) || "-.!%*_+`'~".indexOf(c) >= 0);
  }

  /**
   * Leaves out what is glued to the front of a method, such as the octets of a packet header.
   *
   * @param sequenced the method in the message's CSeq, or empty
   */
  public StartLine trimmed(String text, String sequenced) {
    if (!isRequest) {
      return this;
    }
    String token = text.substring(start, text.indexOf(' ', start));
    if (!sequenced.isEmpty() && token.endsWith(sequenced)) {
      return new StartLine(start + token.length() - sequenced.length(), end, true);
    }
    Matcher known = KNOWN_METHOD.matcher(token);
    return known.find() ? new StartLine(start + known.start(), end, true) : this;
  }
}

package dev.mcptt.xml.cli.report;

import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.uri.SipUris;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Masks access tokens and keys with as many stars, so that lines and columns stay. */
public final class Secrets {
  private static final String NAME = "(?:access.?token|GKTP)";
  private static final Pattern SECRET_START =
      Pattern.compile(
          "(?i)<((?:[\\w.-]{1,40}:)?[\\w-]{0,20}" + NAME + "[\\w-]{0,20})(?:\\s[^<>]*+)?(?<!/)>");
  private static final Pattern TAG = Pattern.compile("</?[A-Za-z][\\w:.-]{0,80}/?>");
  private static final Pattern URI_HEADERS = Pattern.compile("\\?[\\w%.-]{1,120}=([^\\s\"<>]++)");
  // What is encoded cannot be looked into, so it counts as a secret.
  private static final Pattern SECRET_IN_URI =
      Pattern.compile(
          "(?i)" + NAME + "|Content-(?:Transfer-)?Encoding|Authorization=|(?:^|[&;])e=|\u001F");

  private Secrets() {}

  /** Works on the text and not on a tree, because the body may not be well-formed. */
  public static String masked(String text) {
    char[] chars = maskedInUris(text).toCharArray();
    Matcher start = SECRET_START.matcher(text);
    Matcher tag = TAG.matcher(text);
    int end = 0;
    while (start.find(end)) {
      int close = text.indexOf("</" + start.group(1), start.end());
      end = close < 0 ? text.length() : close;
      for (int i = start.end(); i < end; i++) {
        if (chars[i] == '<' && tag.region(i, end).lookingAt()) {
          i = tag.end() - 1;
        } else if (!XmlText.isSpace(chars[i])) {
          chars[i] = '*';
        }
      }
    }
    return new String(chars);
  }

  /** Masks all the headers of each URI in which one, such as its body, may hold a secret. */
  static String maskedInUris(String text) {
    if (text.indexOf('?') < 0) {
      return text;
    }
    char[] chars = text.toCharArray();
    for (Matcher headers = URI_HEADERS.matcher(text); headers.find(); ) {
      if (SECRET_IN_URI.matcher(SipUris.fullyUnescaped(headers.group().substring(1))).find()) {
        Arrays.fill(chars, headers.start(1), headers.end(1), '*');
      }
    }
    return new String(chars);
  }
}

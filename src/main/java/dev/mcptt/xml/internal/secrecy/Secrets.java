package dev.mcptt.xml.internal.secrecy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.internal.uri.Percent;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides what is never shown: access tokens and keys in bodies, and the credentials of SIP and
 * SDP.
 */
public final class Secrets {
  // For where no declaration is at hand. A test holds that it covers each element with hint:secret.
  private static final String NAME =
      "(?:(?:access|refresh|(?<![a-z])id).?token|GKTP|password|(?:(?<![\\w.-])|(?<=3C))key(?![\\w=.:-]))";
  private static final Pattern NAMED = Pattern.compile("(?i)" + NAME);
  private static final Pattern SECRET_START =
      Pattern.compile(
          "(?i)<((?:[\\w.-]{1,40}:)?[\\w-]{0,20}" + NAME + "[\\w-]{0,20})(?:\\s[^<>]*+)?(?<!/)>");
  private static final Pattern TAG = Pattern.compile("</?[A-Za-z][\\w:.-]{0,80}/?>");
  private static final Pattern URI_HEADERS = Pattern.compile("\\?[\\w%.-]{1,120}=([^\\s\"<>]++)");
  // What is encoded cannot be looked into, so it counts as a secret.
  private static final Pattern SECRET_IN_URI =
      Pattern.compile(
          "(?i)" + NAME + "|Content-(?:Transfer-)?Encoding|Authorization=|(?:^|[&;])e=|\u001F");

  private static final String SECRET_NAME = "[\\w:.%-]{0,60}?" + NAME;
  // The first group of each is the secret.
  private static final List<Pattern> CREDENTIALS =
      List.of(
          // It runs up to the next header, so that a folded or wrapped line is masked too.
          Pattern.compile(
              "(?i)(?:Authorization|Authentication-Info)(?:[ \\t]*+:[ \\t]*+|[ \\t]++(?=Digest |Bearer |Basic ))(?:(?:Digest|Bearer|Basic) )?"
                  + "([^\\n]*+(?:\\n(?![\\w-]++[ \\t]*+:|\\r?\\n|--)[^\\n]*+)*+)"),
          // The session keys of IMS AKA, in a challenge between servers.
          Pattern.compile("(?i)\\b[ci]k\\s*+=\\s*+\"?([^\\s\",]{16,}+)"),
          Pattern.compile("(?im)^(?:k=|a=key-mgmt:\\S*+ |a=crypto:|a=ice-pwd:)([^\\n]*+)"),
          Pattern.compile("(?i)(?:\\bsips?:|://)[^\\r\\n:@<>;\"/]{1,200}+:([^\\s:@<>;\"/]++)@"),
          Pattern.compile(
              "(?i)(?:access|refresh|\\bid).?token[\"']?\\s*+[=:]\\s*+[\"']?([^\\s\"'<>&;]++)"),
          // A secret's element may have it in an attribute, after the usual type.
          Pattern.compile(
              "(?i)<" + SECRET_NAME + "[\\w-]*+\\s++(?:type=.(?:Normal|Encrypted).)?+([^<>]*+)"),
          // A body that is escaped as text or in a URI. Its writer may have left each > as it is.
          Pattern.compile("(?i)&(?:lt|#60|#x3C);" + SECRET_NAME + "([^<]*+)"),
          Pattern.compile("(?i)%(?:25)*+3C" + SECRET_NAME + "((?:[^<>]|>(?![\\s;,]))*+)"));

  private Secrets() {}

  /** Tells whether an element or attribute of this name holds a secret. */
  public static boolean isSecret(String name) {
    return NAMED.matcher(name).find();
  }

  /** Tells whether an element is, or is inside, a secret. */
  public static boolean isSecret(Node element) {
    for (Node node = element; node != null; node = node.parent) {
      if (node.decl != null ? node.decl.secret : isSecret(node.name)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Puts a star for each character of a secret, so that lines and columns stay. The text may be a
   * value, a body or a message, well-formed or not.
   */
  public static String masked(String text) {
    char[] chars = text.toCharArray();
    maskUris(text, chars);
    maskElements(text, chars);
    for (Pattern pattern : CREDENTIALS) {
      for (Matcher secret = pattern.matcher(text); secret.find(); ) {
        for (int i = secret.start(1); i < secret.end(1); i++) {
          chars[i] = chars[i] == '\r' || chars[i] == '\n' ? chars[i] : '*';
        }
      }
    }
    return new String(chars);
  }

  /** Masks a value, and shortens each run of stars so that it does not give a length away. */
  public static String hidden(String value) {
    String masked = masked(value);
    return masked.equals(value) ? value : masked.replaceAll("\\*{2,}", "(masked)");
  }

  private static void maskElements(String text, char[] chars) {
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
  }

  /** Masks all the headers of each URI in which one, such as its body, may hold a secret. */
  private static void maskUris(String text, char[] chars) {
    for (Matcher headers = URI_HEADERS.matcher(text); headers.find(); ) {
      byte[] plain = Percent.decodeFully(headers.group().substring(1).getBytes(UTF_8));
      if (SECRET_IN_URI.matcher(new String(plain, ISO_8859_1)).find()) {
        Arrays.fill(chars, headers.start(1), headers.end(1), '*');
      }
    }
  }
}

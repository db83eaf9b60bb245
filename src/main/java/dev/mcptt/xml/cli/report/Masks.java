package dev.mcptt.xml.cli.report;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Masks the {@link Secrets} of bodies, and the credentials and keys that SIP and SDP carry. */
public final class Masks {
  private static final String SECRET_NAME = "[\\w:.%-]{0,60}?(?:access.?token|GKTP)";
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

  private Masks() {}

  /** Stars take the place of a secret, so lines and columns stay. */
  public static String inText(String text) {
    char[] chars = Secrets.masked(text).toCharArray();
    for (Pattern pattern : CREDENTIALS) {
      for (Matcher secret = pattern.matcher(text); secret.find(); ) {
        for (int i = secret.start(1); i < secret.end(1); i++) {
          chars[i] = chars[i] == '\r' || chars[i] == '\n' ? chars[i] : '*';
        }
      }
    }
    return new String(chars);
  }

  /** A finding may name a secret's element, so only what it quotes is looked at. */
  public static String inFinding(String message) {
    int start = message.indexOf('"');
    int end = message.lastIndexOf('"') + 1;
    return start < 0
        ? message
        : message.substring(0, start)
            + EncodedLines.withoutRuns(inText(message.substring(start, end)))
            + message.substring(end);
  }
}

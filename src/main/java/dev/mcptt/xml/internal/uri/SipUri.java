package dev.mcptt.xml.internal.uri;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A URI, cut where its headers start (RFC 3261 19.1.1 and 25.1). What is not changed stays as it
 * was written.
 *
 * @param target all before the headers, parameters included
 */
public record SipUri(String target, List<UriField> headers) {
  // A user part may hold "?" and ";", and a peer may leave an "@" in a header unescaped. So an "@"
  // ends the user part only if a host follows it.
  private static final Pattern UP_TO_HOST =
      Pattern.compile("(?i)\\s*+sips?:[^@<>]*+@(?=[\\w.:\\[\\]\\P{ASCII}-]++(?:[;?]|\\s*+$))");

  public static SipUri parse(String uri) {
    int mark = uri.indexOf('?') < 0 ? -1 : uri.indexOf('?', hostStart(uri));
    return mark < 0
        ? new SipUri(uri, List.of())
        : new SipUri(uri.substring(0, mark), fields(uri.substring(mark + 1), "&"));
  }

  /** Where the host starts; 0 if there is no user part. */
  static int hostStart(String uri) {
    Matcher user = UP_TO_HOST.matcher(uri);
    return user.lookingAt() ? user.end() : 0;
  }

  static List<UriField> fields(String text, String separator) {
    return Arrays.stream(text.split(separator, -1)).map(UriField::parse).toList();
  }

  /** Where the semicolon before the first parameter stands, or the end of the target. */
  private int parametersStart() {
    int semicolon = target.indexOf(';', target.lastIndexOf('@') + 1);
    return semicolon < 0 ? target.length() : semicolon;
  }

  public List<UriField> parameters() {
    int start = parametersStart();
    return start == target.length() ? List.of() : fields(target.substring(start + 1), ";");
  }

  public SipUri withParameters(List<UriField> parameters) {
    StringBuilder changed = new StringBuilder(target.substring(0, parametersStart()));
    parameters.forEach(parameter -> changed.append(';').append(parameter.written()));
    return new SipUri(changed.toString(), headers);
  }

  public List<UriField> headers(String name) {
    return headers.stream().filter(header -> header.is(name)).toList();
  }

  public List<String> values(String name) {
    return headers(name).stream().map(UriField::value).toList();
  }

  @Override
  public String toString() {
    return headers.isEmpty()
        ? target
        : headers.stream()
            .map(UriField::written)
            .collect(Collectors.joining("&", target + "?", ""));
  }

  /** Tells whether a text starts as a URI does, with a scheme and a colon. */
  public static boolean hasScheme(String text) {
    int colon = text.indexOf(':');
    for (int i = 0; i < colon; i++) {
      if (!Character.isLetter(text.charAt(i))
          && (i == 0 || "0123456789+-.".indexOf(text.charAt(i)) < 0)) {
        return false;
      }
    }
    return colon > 0;
  }
}

package dev.mcptt.xml.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.URLEncoder;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts other identities into the text of a message fixture. */
final class Substitution {
  private static final String BLANK_LINE = "\r\n\r\n";

  private Substitution() {}

  static String replace(String message, Map<String, String> identities) {
    for (String old : identities.keySet()) {
      if (old.isEmpty() || !(message.contains(old) || message.contains(inUri(old)))) {
        throw new IllegalArgumentException("the fixture has no identity \"" + old + "\"");
      }
    }
    if (identities.values().stream()
        .anyMatch(own -> own.chars().anyMatch(Character::isISOControl))) {
      throw new IllegalArgumentException("an identity cannot hold a control character");
    }
    return identities.isEmpty() ? message : inMessage(message, identities);
  }

  private static String inMessage(String message, Map<String, String> identities) {
    String[] halves = message.split(BLANK_LINE, 2);
    String body =
        halves[0].contains("message/sip")
            ? inMessage(halves[1], identities)
            : inText(halves[1], identities, Substitution::inXml);
    return inText(halves[0], identities, own -> own)
            .replaceFirst(
                "(?<=Content-Length: )\\d+", Integer.toString(body.getBytes(UTF_8).length))
        + BLANK_LINE
        + body;
  }

  /** In one pass, so that two identities can change places. */
  private static String inText(
      String text, Map<String, String> identities, UnaryOperator<String> escape) {
    Map<String, String> forms = new TreeMap<>(Comparator.reverseOrder());
    identities.forEach(
        (old, own) -> {
          forms.put(inUri(old), inUri(inXml(own)));
          forms.put(old, escape.apply(own));
        });
    return Pattern.compile(
            forms.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|")))
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(requireNonNull(forms.get(found.group()))));
  }

  private static String inXml(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  private static String inUri(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}

package dev.mcptt.xml.cli.report;

import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.internal.secrecy.Secrets;
import dev.mcptt.xml.sip.SipMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The few words that say what a unit is. */
public final class Headline {
  private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"");

  private Headline() {}

  /** The method of a request, or the status of a response with the method that it answers. */
  public static String label(Unit unit) {
    SipMessage message = unit.message();
    if (message == null) {
      return unit.isUnread() ? "Input that was not read" : "Body";
    }
    String[] words = Secrets.masked(message.startLine()).split("\\s+", 2);
    if (!Parties.isResponse(message)) {
      return cut(words[0], 40);
    }
    String method = message.header("CSeq").orElse("").replaceFirst("^[0-9\\s]*", "");
    return cut(words[words.length - 1], 60)
        + (method.isEmpty() ? "" : " (" + cut(method, 20) + ")");
  }

  /** The texts of a response's Warning headers, in which MCPTT says why it refuses; or empty. */
  public static String warning(Unit unit) {
    SipMessage message = unit.message();
    if (message == null || !Parties.isResponse(message)) {
      return "";
    }
    List<String> texts = new ArrayList<>();
    for (String header : message.headers("Warning")) {
      String value = cut(Secrets.masked(header), 1000);
      List<String> quoted =
          QUOTED
              .matcher(value)
              .results()
              .map(text -> text.group(1).replaceAll("\\\\(.)", "$1"))
              .toList();
      texts.addAll(quoted.isEmpty() ? List.of(value) : quoted);
    }
    return cut(String.join("; ", texts), 200);
  }

  public static String cut(String text, int longest) {
    return text.length() <= longest ? text : text.substring(0, longest) + "…";
  }
}

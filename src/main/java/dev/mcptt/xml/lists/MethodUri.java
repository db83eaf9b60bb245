package dev.mcptt.xml.lists;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.uri.SipUris;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The URI of an entry, and the SIP URI parameter that says what to do with it (TS 24.379
 * 17.4.5.1.1).
 */
record MethodUri(String user, boolean removes) {
  private static final Pattern PARAMETER = Pattern.compile(";([^;=]*)=?([^;]*)");

  static MethodUri parse(String uri) {
    // The user part may hold semicolons and question marks, and the headers a method of their own.
    int end = SipUris.headersStart(uri);
    Matcher parameter = PARAMETER.matcher(uri).region(uri.lastIndexOf('@', end) + 1, end);
    Set<String> methods = new HashSet<>();
    StringBuilder user = new StringBuilder();
    while (parameter.find()) {
      if (plain(parameter.group(1)).equals("METHOD")) {
        methods.add(plain(parameter.group(2)));
        parameter.appendReplacement(user, "");
      }
    }
    if (methods.size() > 1 || !Set.of("INVITE", "BYE").containsAll(methods)) {
      throw Code.RULE_UNKNOWN_VALUE.unreadable(
          "entry/@uri",
          "is "
              + Words.quote(uri)
              + "; expected the method INVITE or BYE, or none (TS 24.379 17.4.5.1.1)");
    }
    return new MethodUri(parameter.appendTail(user).toString(), methods.contains("BYE"));
  }

  private static String plain(String escaped) {
    try {
      return URLDecoder.decode(escaped, StandardCharsets.UTF_8).toUpperCase(Locale.ROOT);
    } catch (IllegalArgumentException badEscape) {
      return escaped;
    }
  }

  String uri() {
    int end = SipUris.headersStart(user);
    return user.substring(0, end) + ";method=" + (removes ? "BYE" : "INVITE") + user.substring(end);
  }
}

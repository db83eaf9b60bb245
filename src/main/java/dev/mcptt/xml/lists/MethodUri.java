package dev.mcptt.xml.lists;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.uri.SipUri;
import dev.mcptt.xml.internal.uri.UriField;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The URI of an entry, and the method that says what to do with it: a parameter by TS 24.379
 * 17.4.5.1.1, a header by RFC 5368 9.
 */
record MethodUri(SipUri user, boolean removes) {
  private static final String METHOD = "method";

  static MethodUri parse(String text) {
    SipUri uri = SipUri.parse(text);
    Set<String> methods =
        Stream.concat(uri.parameters().stream(), uri.headers().stream())
            .filter(field -> field.is(METHOD))
            .map(field -> field.value().toUpperCase(Locale.ROOT))
            .collect(Collectors.toSet());
    if (methods.size() > 1 || !Set.of("INVITE", "BYE").containsAll(methods)) {
      throw Code.RULE_UNKNOWN_VALUE.unreadable(
          "entry/@uri",
          "is "
              + Words.quote(text)
              + "; expected the method INVITE or BYE, or none (TS 24.379 17.4.5.1.1)");
    }
    return new MethodUri(
        new SipUri(uri.target(), others(uri.headers())).withParameters(others(uri.parameters())),
        methods.contains("BYE"));
  }

  private static List<UriField> others(List<UriField> fields) {
    return fields.stream().filter(field -> !field.is(METHOD)).toList();
  }

  String uri() {
    return new SipUri(user.target() + ";method=" + (removes ? "BYE" : "INVITE"), user.headers())
        .toString();
  }
}

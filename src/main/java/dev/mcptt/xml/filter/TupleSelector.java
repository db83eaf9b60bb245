package dev.mcptt.xml.filter;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes and recognises the one selector that the services use: the tuple with a given ID. */
final class TupleSelector {
  private static final String LITERAL = "(?:\"[^\"]*+\"|'[^']*+')";
  private static final Pattern LITERALS = Pattern.compile(LITERAL);
  // A space stands for any white space, or none.
  private static final Pattern FORM =
      Pattern.compile(
          " //?+ (?:([\\w.-]++):)?presence / (?:([\\w.-]++):)?tuple \\[ @id = (L|concat \\( L(?: , L)++ \\)) \\] "
              .replace(" ", "\\s*+")
              .replace("L", LITERAL));

  private TupleSelector() {}

  static String of(String prefix, String id) {
    return "//" + prefix + ":presence/" + prefix + ":tuple[@id=" + literal(id) + "]";
  }

  /** XPath has no escapes, so a text with both kinds of quote has to be joined from pieces. */
  private static String literal(String text) {
    if (!text.contains("\"")) {
      return '"' + text + '"';
    }
    return text.contains("'")
        ? "concat(\"" + text.replace("\"", "\",'\"',\"") + "\")"
        : "'" + text + "'";
  }

  /** The ID, if the selector has that form and no other condition. */
  static Optional<String> idIn(String selector, Predicate<String> isPidfPrefix) {
    Matcher form = FORM.matcher(selector);
    if (!form.matches()
        || !Stream.of(1, 2)
            .allMatch(step -> isPidfPrefix.test(requireNonNullElse(form.group(step), "")))) {
      return Optional.empty();
    }
    return Optional.of(
        LITERALS
            .matcher(form.group(3))
            .results()
            .map(piece -> piece.group().substring(1, piece.group().length() - 1))
            .collect(Collectors.joining()));
  }
}

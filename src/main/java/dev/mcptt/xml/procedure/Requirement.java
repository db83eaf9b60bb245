package dev.mcptt.xml.procedure;

import dev.mcptt.xml.body.KeyedElement;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.Severity;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One row of the table of requirements.
 *
 * @param procedures the last words of the names that it applies to
 * @param each the path of the elements that it is about one by one, or empty
 * @param circumstances its condition in words
 * @param warning the standard's warning code for a breach, or empty
 */
record Requirement(
    List<String> procedures,
    String each,
    Condition when,
    String circumstances,
    boolean needs,
    List<Term> terms,
    String clause,
    String warning) {

  /** Adds each breach under the name of what it is about, which several rows may want. */
  void check(String procedure, Request request, Map<String, Finding> breaches) {
    if (procedures.stream().noneMatch(end -> (" " + procedure).endsWith(" " + end))) {
      return;
    }
    List<@Nullable KeyedElement<?, ?>> elements =
        each.isEmpty()
            ? Collections.singletonList(null)
            : Collections.unmodifiableList(Term.elements(each, request));
    for (KeyedElement<?, ?> element : elements) {
      if (when.in(request, element) != Truth.YES) {
        continue;
      }
      for (Term term : terms) {
        if (term.test().in(request, element) == Truth.of(!needs)) {
          Term body = term.body();
          Term subject = body != null && body.test().in(request, null) == Truth.NO ? body : term;
          breaches.computeIfAbsent(
              subject.words() + subject.path(), key -> finding(procedure, subject, request));
        }
      }
    }
  }

  private Finding finding(String procedure, Term subject, Request request) {
    boolean inEach = !subject.path().isEmpty() && subject.body() == null;
    return new Finding(
        needs ? subject.missing() : "procedure.forbidden",
        Severity.WARNING,
        true,
        request.line,
        1,
        inEach ? Term.parse(each).path() + "/" + subject.path() : subject.path(),
        ("this " + procedure + " " + circumstances).strip()
            + (needs ? " lacks " : " must not have ")
            + subject.words()
            + (inEach ? " in " + Term.parse(each).words() : "")
            + (warning.isEmpty() ? "" : "; the standard's warning for that is " + warning)
            + " (TS 24.379 "
            + clause
            + ")");
  }
}

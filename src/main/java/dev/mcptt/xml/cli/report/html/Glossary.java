package dev.mcptt.xml.cli.report.html;

import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.h4;
import static j2html.TagCreator.section;
import static j2html.TagCreator.table;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.tr;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.report.Declared;
import dev.mcptt.xml.finding.Finding;
import j2html.tags.DomContent;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the schemas say of the elements and attributes that the page shows. */
final class Glossary {
  private final Map<String, Map<String, Set<String>>> byKind = new TreeMap<>();
  private final Set<String> lookedUp = new HashSet<>();

  void add(BodyKind kind, String path) {
    String general = path.replaceAll("\\[\\d+]", "");
    if (!lookedUp.contains(kind + general)) {
      Declared.at(kind, general).ifPresent(declared -> add(declared, kind + general));
    }
  }

  private void add(Declared declared, String key) {
    lookedUp.add(key);
    if (!declared.description().isEmpty()) {
      byKind
          .computeIfAbsent(
              declared.kind().id(), kind -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER))
          .computeIfAbsent(declared.name(), name -> new LinkedHashSet<>())
          .add(declared.description());
    }
  }

  /** What the element of a finding is for, which need not be in the message; or empty. */
  static String describe(Finding finding) {
    return Stream.of(BodyKind.values())
        .filter(kind -> finding.path().startsWith("/" + kind.rootElement() + "/"))
        .flatMap(kind -> Declared.at(kind, finding.path()).stream())
        .filter(declared -> !declared.description().isEmpty())
        .map(declared -> declared.name() + ": " + declared.description())
        .findFirst()
        .orElse("");
  }

  DomContent render() {
    return byKind.isEmpty()
        ? text("")
        : section(
            h2("The elements on this page"),
            each(byKind.entrySet(), kind -> each(h4(kind.getKey()), terms(kind.getValue()))));
  }

  private static DomContent terms(Map<String, Set<String>> descriptions) {
    return table(
            each(
                descriptions.entrySet(),
                one -> tr(th(one.getKey()), td(String.join(" ", one.getValue())))))
        .withClasses("values", "glossary");
  }
}

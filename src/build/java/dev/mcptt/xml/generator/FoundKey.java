package dev.mcptt.xml.generator;

import dev.mcptt.xml.internal.declaration.Annotation;
import java.util.List;

/** One key on its way up from its element to the section that it starts from. */
final class FoundKey {
  final JavaType type;
  String path;

  /** The declaration that gives the key its name and its description. */
  Annotation source;

  /** The name of that declaration, after those of the elements around it. */
  List<String> names;

  /** The same path in the namespaces of MCVideo and MCData, if they have the element. */
  List<String> siblingPaths = List.of();

  String scope = "";

  /** How many earlier keys have the same source. A hint may name each, with spaces between. */
  int occurrence;

  FoundKey(String path, JavaType type, Annotation source, List<String> names) {
    this.path = path;
    this.type = type;
    this.source = source;
    this.names = names;
  }

  boolean isNamedByHint() {
    return !source.hint("key").isEmpty();
  }

  /** Its name, with so many of the names around it in front. */
  String name(int qualifiers) {
    String[] given = source.hint("key").split(" ", -1);
    return isNamedByHint()
        ? given[Math.min(occurrence, given.length - 1)]
        : Names.constant(
            String.join(
                "-", names.subList(Math.max(0, names.size() - 1 - qualifiers), names.size())));
  }

  void moveBelow(String step) {
    path = path.equals(".") ? step : step + "/" + path.replace("|", "|" + step + "/");
    siblingPaths = siblingPaths.stream().map(sibling -> step + "/" + sibling).toList();
  }
}

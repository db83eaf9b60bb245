package dev.mcptt.xml.generator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One class of key constants. */
final class KeyClass {
  private static final String KEY = Names.LIBRARY + "body.Key";
  private static final String ANY_SCOPE = Names.LIBRARY + "bind.BoundElement";

  /** Below the library's package. */
  final String name;

  final String description;
  private final List<FoundKey> keys = new ArrayList<>();

  /** The classes that its keys start from, outermost first. */
  final List<String> scopes = new ArrayList<>();

  KeyClass(String name, String description) {
    this.name = name;
    this.description = description;
  }

  /**
   * One declaration in two places is one key, and so is one name for the same path from two
   * sections.
   */
  void add(FoundKey key) {
    key.occurrence = (int) keys.stream().filter(known -> known.source.equals(key.source)).count();
    for (FoundKey known : keys) {
      if (known.name(0).equals(key.name(0)) && known.type.equals(key.type)) {
        if (known.isNamedByHint() && known.path.equals(key.path)) {
          known.scope = ANY_SCOPE;
          return;
        }
        if (known.scope.equals(key.scope)
            && known.source.equals(key.source)
            && hasSeveralPlaces(key)) {
          known.path += "|" + key.path;
          return;
        }
      }
    }
    keys.add(key);
  }

  private static boolean hasSeveralPlaces(FoundKey key) {
    return key.isNamedByHint() || key.source.hint("in").contains(" ");
  }

  /** The shortest name that no other key could have. */
  String nameOf(FoundKey key) {
    for (int qualifiers = 0; qualifiers <= key.names.size(); qualifiers++) {
      int depth = qualifiers;
      if (key.isNamedByHint()
          || keys.stream()
              .noneMatch(other -> other != key && other.name(depth).equals(key.name(depth)))) {
        return key.name(depth);
      }
    }
    throw new IllegalStateException(
        name + " would have two keys " + key.name(0) + "; give one a hint:key");
  }

  String members() {
    StringBuilder source = new StringBuilder();
    if (keys.stream().anyMatch(key -> !key.siblingPaths.isEmpty())) {
      source.append(
          """
            private static final $Linternal.keys.ServiceKeys SERVICES = new $Linternal.keys.ServiceKeys();

            /** Returns the key for a service's form of one of these. A key that is the same for all is returned as it is. */
            public static <B extends $Lbind.BoundElement, T> $Lbody.Key<B, T> of($Lvalue.Service service, $Lbody.Key<B, T> key) {
              return SERVICES.of(service, key);
            }

          """
              .replace("$L", Names.LIBRARY));
    }
    keys.stream()
        .sorted(Comparator.comparingInt(key -> scopes.indexOf(key.scope)))
        .forEach(key -> source.append(constant(key)));
    return source + "  private " + name.substring(name.indexOf('.') + 1) + "() {}\n";
  }

  private String constant(FoundKey key) {
    String description = key.source.description();
    if (description.isEmpty()) {
      throw new IllegalStateException(name + "." + nameOf(key) + " needs an xs:documentation");
    }
    String since = key.source.hint("deprecated");
    String comment =
        (since.isEmpty() ? "" : "@deprecated ")
            + Names.escaped(description)
            + " Its path is <code>"
            + Names.escaped(key.path)
            + "</code>.";
    String scope = key.scope + ".class, ";
    String value =
        key.siblingPaths.isEmpty()
            ? KEY + ".of(" + scope + Names.literal(key.path) + ", " + key.type.valueType()
            : "SERVICES.define("
                + scope
                + key.type.valueType()
                + ", "
                + Names.literal(key.path + "\", \"" + String.join("\", \"", key.siblingPaths));
    FoundKey first =
        keys.stream()
            .filter(
                other ->
                    other.scope.equals(key.scope)
                        && other.path.equals(key.path)
                        && other.type.equals(key.type))
            .findFirst()
            .orElseThrow();
    return """
          /** %s */
          %spublic static final %s<%s, %s> %s =
              %s;

        """
        .formatted(
            comment,
            since.isEmpty() ? "" : "@Deprecated(since = " + Names.literal(since) + ") ",
            KEY,
            key.scope,
            key.type.name(),
            nameOf(key),
            first == key ? value + ")" : nameOf(first));
  }
}

package dev.mcptt.xml.generator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.internal.schema.SchemaFile;
import dev.mcptt.xml.internal.tree.Node;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One entry of {@code xsd/siblings.xml}. Its schema and its facade are the texts of MCPTT's with
 * names replaced; a name that is not found fails the build.
 */
record Sibling(Node shape, Node entry) {
  private static final Pattern FACTORY =
      Pattern.compile(
          "(?s)(  /\\*\\*(?:(?!\\*/).)*\\*/\\s+public static )\\w+ (\\w+)\\(([^)]*)\\)");

  static List<Sibling> all() {
    return SchemaFile.read("siblings.xml").top("shape").stream()
        .flatMap(
            shape ->
                SchemaFile.children(shape, "sibling").stream().map(one -> new Sibling(shape, one)))
        .toList();
  }

  String get(String name) {
    return requireNonNull(entry.attribute(name), name);
  }

  private String get(String name, String absent) {
    return requireNonNullElse(entry.attribute(name), absent);
  }

  String shapeFile() {
    return shape.attribute("id") + ".xsd";
  }

  String schema(String text) {
    SchemaFile base = SchemaFile.read(shapeFile());
    String namespace = get("namespace", base.namespace());
    String xsd =
        text.replace(base.namespace(), namespace)
            .replace(base.hint("prefix"), get("prefix"))
            .replaceAll(" hint:(?:notIn|onceIn|bareIn)=\"[^\"]*\"", "")
            .replaceFirst("<!--.*-->", "<!-- Made from " + shapeFile() + " and siblings.xml. -->");
    for (Node lacking : SchemaFile.children(shape, "lacking")) {
      for (String name : lacking.text.strip().split("\\s+", -1)) {
        xsd =
            replace(
                xsd, "<xs:(?:element|attribute) name=\"" + name + "\"", "$0 hint:lacking=\"true\"");
      }
    }
    // A child that MCPTT requires is optional where it is lacking.
    xsd =
        xsd.replaceAll(
            "(?m)^ {4,}<xs:element (?![^>]*minOccurs)[^>]*hint:lacking=\"true\"",
            "$0 minOccurs=\"0\"");
    StringBuilder renames = new StringBuilder();
    for (Node rename : SchemaFile.children(entry, "rename")) {
      String from = requireNonNull(rename.attribute("from"));
      String to = requireNonNull(rename.attribute("to"));
      // MCPTT's name is read too, but not for the root, which tells the kinds apart.
      String alias = requireNonNullElse(rename.attribute("alias"), from);
      xsd =
          replace(
                  xsd,
                  "element name=\"" + from + "\"",
                  "element name=\"" + to + "\" hint:alias=\"" + alias + "\"")
              .replaceAll(" hint:alias=\"" + from + "\"(?=[^>]*hint:root)", "")
              .replace("hint:item=\"" + from + "\"", "hint:item=\"" + to + "\"");
      renames.append(' ').append(from).append('=').append(to);
    }
    String mediaType = get("mediaType", "application/vnd.3gpp." + get("id") + "+xml");
    xsd = hint(xsd, "mediaType", mediaType + " " + get("otherMediaType", ""));
    xsd = hint(hint(xsd, "clause", get("annex") + ".2"), "proseClause", get("annex") + ".3");
    String aliases = (get("otherNamespace", "") + " " + base.namespace()).strip();
    return replace(
        hint(xsd, "facade", get("facade")),
        "hint:facade=",
        "hint:shape=\"%s%s\"%s $0"
            .formatted(
                base.namespace(),
                renames,
                namespace.equals(base.namespace()) ? "" : " hint:alias=\"" + aliases + "\""));
  }

  private static String hint(String xsd, String name, String value) {
    return replace(xsd, "(hint:" + name + "=\")[^\"]*", "$1" + value.strip());
  }

  private static String replace(String text, String pattern, String replacement) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    if (!matcher.find()) {
      throw new IllegalStateException("siblings.xml expects " + pattern + " in MCPTT's file");
    }
    return matcher.replaceAll(replacement);
  }

  /** Each factory of MCPTT's facade gets a namesake, which takes over the objects that it built. */
  String facade(String source, String mcptt) {
    String name = get("facade");
    String kind = get("id").toUpperCase(Locale.ROOT).replace('-', '_');
    int factories = source.indexOf("  /** Returns a body with nothing");
    String start =
        replace(source.substring(0, factories), "BodyKind\\.\\w+", "BodyKind." + kind)
            .replaceAll("\\b" + mcptt + "\\b", name)
            .replaceFirst(
                "(?s)/\\*\\*.*?\\*/",
                "/** The counterpart of {@link %s} in %s, with the same keys. */"
                    .formatted(mcptt, get("annex")));
    return FACTORY
        .matcher(source.substring(factories))
        .results()
        .map(
            factory ->
                "%s%s %s(%s) {\n    return of(%s.%3$s(%s).bound());\n  }\n"
                    .formatted(
                        factory.group(1),
                        name,
                        factory.group(2),
                        factory.group(3),
                        mcptt,
                        factory.group(3).replaceAll("[^,]*\\s(\\w+)", "$1")))
        .collect(Collectors.joining("\n", Generator.NOTICE + start, "}\n"));
  }
}

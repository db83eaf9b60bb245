package dev.mcptt.xml.testing;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Builds one random body by walking its schemas. */
final class RandomDocument {
  private static final int DEEPEST_LIST = 4;

  private final Xsd xsd;
  private final Random random;
  private final RandomText text;
  private final double density;
  private final Document document = Xsd.documents().newDocument();
  // What the prose requires of each element.
  private final IdentityHashMap<Element, List<String>> needs = new IdentityHashMap<>();
  private final Set<String> used = new HashSet<>();

  RandomDocument(Xsd xsd, Random random) {
    this.xsd = xsd;
    this.random = random;
    this.text = new RandomText(xsd, random);
    this.density = 0.15 + 0.8 * random.nextDouble();
  }

  Document build() {
    document.setXmlStandalone(true);
    document.appendChild(element(xsd.root, "", 0));
    return document;
  }

  private boolean chance() {
    return random.nextDouble() < density;
  }

  private Element create(Element decl) {
    Element schema = Xsd.schemaOf(decl);
    String prefix =
        schema.isSameNode(Xsd.schemaOf(xsd.root)) ? "" : Xsd.hint(schema, "prefix") + ":";
    return document.createElementNS(
        schema.getAttribute("targetNamespace"), prefix + decl.getAttribute("name"));
  }

  private Element element(Element decl, String ownersProse, int depth) {
    Element element = create(decl);
    String prose =
        Xsd.hint(decl, "prose").isEmpty()
            ? ownersProse
            : Xsd.hint(Xsd.schemaOf(decl), "prefix") + ":" + Xsd.hint(decl, "prose");
    Element type = xsd.global("complexType", decl.getAttribute("type")).orElse(null);
    if (type == null) {
      element.setTextContent(text.of(prose.isEmpty() ? decl.getAttribute("type") : prose));
    } else if (!Xsd.hint(decl, "wrapper").isEmpty()) {
      wrap(element, decl, type, prose);
    } else {
      needs.put(
          element,
          Stream.of(decl, type)
              .flatMap(part -> Xsd.words(part, "needs").stream())
              .map(alternatives -> alternatives.replaceFirst("\\|.*", ""))
              .toList());
      fill(element, type, type, prose, depth);
      ProseFit.finish(element);
    }
    return element;
  }

  private void wrap(Element element, Element decl, Element type, String prose) {
    String name = Xsd.hint(decl, "wrapper");
    Element choice = Xsd.children(Xsd.children(type, "sequence").get(0), "choice").get(0);
    Element value =
        element(
            Xsd.children(choice, "element").stream()
                .filter(member -> member.getAttribute("name").equals(name))
                .findFirst()
                .orElseThrow(),
            prose,
            0);
    if (Xsd.hint(decl, "bare").equals("preferred")) {
      element.setTextContent(value.getTextContent());
      return;
    }
    element.setAttribute("type", "Normal");
    boolean inAnyExt =
        extensions(type).stream()
            .anyMatch(extension -> extension.getAttribute("name").equals(name));
    (inAnyExt
            ? element.appendChild(document.createElementNS(element.getNamespaceURI(), "anyExt"))
            : element)
        .appendChild(value);
  }

  private static List<Element> extensions(Element type) {
    return Xsd.children(Xsd.schemaOf(type), "element").stream()
        .filter(global -> Xsd.words(global, "in").contains(type.getAttribute("name")))
        .toList();
  }

  private void fill(Element element, Element type, Element group, String prose, int depth) {
    for (Element part : Xsd.children(group, "*")) {
      switch (part.getLocalName()) {
        case "extension" -> {
          element.setTextContent(text.of(prose.isEmpty() ? part.getAttribute("base") : prose));
          fill(element, type, part, prose, depth);
        }
        case "attribute" -> attribute(element, xsd.resolve(part));
        case "anyAttribute" ->
            Xsd.words(part, "holds")
                .forEach(held -> attribute(element, xsd.global("attribute", held).orElseThrow()));
        case "any" -> held(element, part, depth);
        case "choice" -> choose(element, type, part, depth);
        case "element" -> child(element, type, part, depth);
        case "annotation" -> {}
        default -> fill(element, type, part, prose, depth);
      }
    }
  }

  private void held(Element parent, Element wildcard, int depth) {
    for (String name : Xsd.words(wildcard, "holds")) {
      Element global = xsd.global("element", name).orElseThrow();
      if (global.getAttribute("name").equals("anyExt")) {
        child(parent, global, global, depth);
      } else {
        repeat(parent, global, 0, isList(global), depth);
      }
    }
  }

  private boolean isNeeded(Element parent, String name) {
    return needs.getOrDefault(parent, List.of()).contains(name);
  }

  private static boolean isSingle(Element part) {
    return !Xsd.hint(part, "single").isEmpty();
  }

  /** The standard contradicts itself on it, so that some validating peer refuses it. */
  private static boolean isDisputed(Element part) {
    return !Xsd.hint(part, "disputed").isEmpty() || !Xsd.hint(part, "lacking").isEmpty();
  }

  /** Optional here, and required as printed. */
  private static boolean isSupplied(Element decl) {
    return !Xsd.hint(decl, "supplied").isEmpty();
  }

  private static boolean isList(Element global) {
    return !Xsd.hint(global, "repeats").isEmpty();
  }

  private void child(Element parent, Element type, Element use, int depth) {
    if (use.getAttribute("name").equals("anyExt")) {
      Element anyExt = create(use);
      if (ProseFit.extend(parent, depth, random)) {
        extensions(type)
            .forEach(extension -> repeat(anyExt, extension, 0, isList(extension), depth));
      }
      if (anyExt.hasChildNodes()) {
        parent.appendChild(anyExt);
      }
    } else {
      repeat(
          parent,
          xsd.resolve(use),
          use.hasAttribute("minOccurs") ? Integer.parseInt(use.getAttribute("minOccurs")) : 1,
          use.hasAttribute("maxOccurs") && !isSingle(use),
          depth);
    }
  }

  private void choose(Element parent, Element type, Element choice, int depth) {
    List<Element> members =
        Xsd.children(choice, "element").stream()
            .filter(member -> !member.getAttribute("name").equals("anyExt"))
            .toList();
    List<Element> needed =
        members.stream().filter(member -> isNeeded(parent, member.getAttribute("name"))).toList();
    if (isDisputed(choice)) {
      repeat(parent, members.get(random.nextInt(members.size())), 1, false, depth);
    } else if (choice.hasAttribute("maxOccurs")) {
      members.stream()
          .filter(
              member ->
                  depth < DEEPEST_LIST
                      || !member.getAttribute("type").endsWith(":" + type.getAttribute("name")))
          .forEach(member -> repeat(parent, member, 0, !isSingle(choice) || isList(member), depth));
      Xsd.children(choice, "element").stream()
          .filter(member -> !members.contains(member))
          .forEach(anyExt -> child(parent, type, anyExt, depth));
      Xsd.children(choice, "any").forEach(wildcard -> held(parent, wildcard, depth));
    } else if (!needed.isEmpty()) {
      repeat(parent, needed.get(0), 1, false, depth);
    } else if (!choice.hasAttribute("minOccurs") || chance()) {
      repeat(parent, xsd.resolve(members.get(random.nextInt(members.size()))), 1, false, depth);
    }
  }

  private void repeat(Element parent, Element decl, int min, boolean many, int depth) {
    if (isDisputed(decl) || (!Xsd.hint(decl, "once").isEmpty() && used.contains(spelling(decl)))) {
      return;
    }
    boolean present =
        ProseFit.demands(parent, decl.getAttribute("name"))
            .orElseGet(
                () ->
                    min > 0
                        || isSupplied(decl)
                        || isNeeded(parent, decl.getAttribute("name"))
                        || chance());
    if (present) {
      used.add(spelling(decl));
    }
    for (int count = present ? Math.max(1, min) + (many ? random.nextInt(2) : 0) : 0;
        count > 0;
        count--) {
      parent.appendChild(element(decl, "", depth + 1));
    }
  }

  private void attribute(Element element, Element decl) {
    if (isDisputed(decl)
        || (!decl.getAttribute("use").equals("required")
            && !isSupplied(decl)
            && !isNeeded(element, "@" + decl.getAttribute("name"))
            && !chance())) {
      return;
    }
    Element schema = Xsd.schemaOf(decl);
    boolean global = decl.getParentNode().isSameNode(schema);
    element.setAttributeNS(
        global ? schema.getAttribute("targetNamespace") : null,
        (global ? Xsd.hint(schema, "prefix") + ":" : "") + decl.getAttribute("name"),
        text.of(decl.getAttribute("type")));
  }

  private static String spelling(Element decl) {
    return Xsd.hint(decl, "spells").isEmpty()
        ? decl.getAttribute("name")
        : Xsd.hint(decl, "spells");
  }
}

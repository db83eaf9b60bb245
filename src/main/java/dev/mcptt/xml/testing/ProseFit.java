package dev.mcptt.xml.testing;

import java.util.List;
import java.util.Optional;
import org.w3c.dom.Element;

/** Keeps random choices within the rules that span several elements. */
final class ProseFit {
  private ProseFit() {}

  /** Whether the prose wants an optional child present or absent, if it cares. */
  static Optional<Boolean> demands(Element parent, String child) {
    return switch (child) {
      case "mcpttregroup-Params", "Signature" -> Optional.of(true);
      case "session-id" ->
          parent.getLocalName().endsWith("listening-status") ? Optional.of(true) : Optional.empty();
      case "users-for-regroup" -> Optional.of(Xsd.children(parent, "groups-for-regroup").isEmpty());
      // A sidebar could hold sidebars without end.
      case "sidebars-by-val" ->
          parent.getLocalName().equals("entry") ? Optional.of(false) : Optional.empty();
      default -> Optional.empty();
    };
  }

  static void finish(Element element) {
    if (element.getLocalName().equals("Reference")) {
      element.setAttribute("URI", "cid:part@fire.example");
    }
    if (element.getLocalName().equals("filter") && element.hasAttribute("uri")) {
      element.removeAttribute("domain");
    }
    Xsd.children(element, "languages").forEach(tags -> tags.setTextContent("en de-AT"));
    List<Element> children = Xsd.children(element, "*");
    long reported =
        children.stream()
            .filter(child -> child.getLocalName().matches("(suspended|deleted|other)-.*"))
            .count();
    children.stream()
        .filter(child -> child.getLocalName().startsWith("number-of-reported-"))
        .forEach(count -> count.setTextContent(Long.toString(reported)));
  }
}

package dev.mcptt.xml.testing;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import javax.xml.XMLConstants;
import org.w3c.dom.Element;

/** Keeps random choices within the rules that span several elements. */
final class ProseFit {
  private ProseFit() {}

  /** Whether the prose wants an optional child present or absent, if it cares. */
  static Optional<Boolean> demands(Element parent, String child) {
    return switch (child) {
      case "mcpttregroup-Params",
          "mcvideoregroup-Params",
          "mcdataregroup-Params",
          "Signature",
          "one",
          "group-media",
          "mcptt-speech" ->
          Optional.of(true);
      case "on-network-maximum-duration" -> Optional.of(true);
      case "key" -> Optional.of(Xsd.children(parent, "x509").isEmpty());
      case "session-id" ->
          parent.getLocalName().endsWith("listening-status") ? Optional.of(true) : Optional.empty();
      case "users-for-regroup" -> Optional.of(Xsd.children(parent, "groups-for-regroup").isEmpty());
      // A sidebar could hold sidebars without end.
      case "sidebars-by-val" ->
          parent.getLocalName().equals("entry") ? Optional.of(false) : Optional.empty();
      default -> Optional.empty();
    };
  }

  /** Whether to fill an anyExt. That of a profile's entry holds further entries without end. */
  static boolean extend(Element parent, int depth, Random random) {
    return Xsd.children(parent, "uri-entry").isEmpty()
        || !parent.getNamespaceURI().contains("user-profile")
        || (depth == 3 && random.nextInt(4) == 0);
  }

  static void finish(Element element) {
    if (element.hasAttribute("xml:lang")) {
      element.setAttributeNS(XMLConstants.XML_NS_URI, "xml:lang", "en-GB");
    }
    if (element.hasAttribute("enabler")) {
      element.setAttribute("enabler", "urn:urn-7:3gpp-service.ims.icsi.mcptt");
    }
    int level = 15;
    for (Element priority : Xsd.children(element, "*")) {
      for (Element value : Xsd.children(priority, "resource-priority-priority")) {
        level = Math.min(level, Integer.parseInt(value.getTextContent()));
        value.setTextContent(Integer.toString(level));
      }
    }
    List<Element> statuses = Xsd.children(element, "status");
    statuses.forEach(
        status ->
            Xsd.children(status, "id")
                .forEach(id -> id.setTextContent(Integer.toString(statuses.indexOf(status)))));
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

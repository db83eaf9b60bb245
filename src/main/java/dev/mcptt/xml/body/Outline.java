package dev.mcptt.xml.body;

import dev.mcptt.xml.internal.binding.Cursor;
import dev.mcptt.xml.internal.binding.Reading;
import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.secrecy.Secrets;
import java.util.StringJoiner;

/** Describes an element on one line, without its secrets. */
final class Outline {
  private Outline() {}

  static String of(Cursor element) {
    String name = element.decl().name;
    if (element.isSecret()) {
      return name + "=***";
    }
    if (Reading.encryptedData(element) != null) {
      return name + "=(encrypted)";
    }
    if (element.decl().wrapper != null || element.decl().type.leaf) {
      return name + "=" + shown(Reading.rawText(element));
    }
    StringJoiner parts = new StringJoiner(", ", name + "[", "]");
    describe(element, parts);
    return parts.toString();
  }

  private static void describe(Cursor element, StringJoiner parts) {
    ElementType type = element.decl().type;
    for (AttributeDecl attribute : type.attributes) {
      String value = Reading.rawAttribute(element, attribute);
      if (value != null) {
        parts.add(attribute.name() + "=" + shown(value));
      }
    }
    if (type.text != null) {
      parts.add(shown(Reading.rawText(element)));
    }
    for (ElementDecl child : type.children) {
      for (Cursor inner : element.children(child)) {
        if (child.isAnyExt) {
          describe(inner, parts);
        } else {
          parts.add(of(inner));
        }
      }
    }
    Reading.unknownInside(element).forEach(unknown -> parts.add(Words.tag(unknown)));
  }

  private static String shown(String value) {
    return Words.printable(Secrets.hidden(value));
  }
}

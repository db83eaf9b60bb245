package dev.mcptt.xml.internal.binding;

import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.SimpleType;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.XmlText;
import java.util.function.Supplier;

/** Gives text that is to go into a body its one spelling, or refuses it. */
public final class Fitting {
  private Fitting() {}

  public static String element(ElementDecl decl, String text) {
    ElementDecl holder = decl.wrapper != null ? decl.wrapped() : decl;
    Supplier<String> what = () -> "<" + decl.name + ">";
    if (holder.type.text == null) {
      throw new IllegalArgumentException(what.get() + " holds elements, not text");
    }
    String value = text(holder.type.text, holder.trim, decl.secret, what, text);
    SimpleType prose = decl.prose;
    return prose == null
        ? value
        : prose.unsure()
            ? requireNonNullElse(prose.canonical(value), value)
            : text(prose, false, decl.secret, what, value);
  }

  public static String attribute(AttributeDecl decl, boolean secret, String text) {
    return text(decl.type(), false, secret, () -> "the attribute " + decl.name(), text);
  }

  public static String text(
      SimpleType type, boolean trimmed, boolean secret, Supplier<String> what, String text) {
    int illegal = XmlText.firstIllegal(text);
    if (illegal >= 0) {
      throw new IllegalArgumentException(
          what.get() + " cannot hold " + Words.codePoint(illegal) + ": XML has no way to write it");
    }
    if ((trimmed || !type.isFreeText()) && XmlText.isPadded(text)) {
      throw new IllegalArgumentException(
          what.get() + " cannot begin or end with white space, which a reader drops");
    }
    String value = type.canonical(text);
    if (value == null) {
      throw new IllegalArgumentException(
          what.get()
              + " cannot be "
              + (secret ? "that value" : Words.quote(text))
              + "; expected "
              + type.expected());
    }
    return value;
  }
}

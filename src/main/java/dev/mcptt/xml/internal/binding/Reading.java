package dev.mcptt.xml.internal.binding;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.SimpleType;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.tree.Extras;
import dev.mcptt.xml.internal.tree.Node;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads values from bound objects. What is encrypted, in doubt or unfit throws, and never reads as
 * absent.
 */
public final class Reading {
  private Reading() {}

  /** The children of a name, here and in the anyExt. */
  public static List<Cursor> children(Cursor parent, Step step) {
    step.target();
    List<Cursor> here = step.direct() == null ? List.of() : checked(parent, step.direct());
    Member extension = step.extension();
    Cursor anyExt = extension == null ? null : parent.anyExt();
    if (extension == null || anyExt == null) {
      return here;
    }
    Doubts.refuseConflict(parent, anyExt.decl());
    return joined(here, checked(anyExt, extension));
  }

  /** The children of a name, here and in the anyExt, however faulty. */
  public static List<Cursor> present(Cursor parent, Step step) {
    step.target();
    List<Cursor> here = step.direct() == null ? List.of() : parent.children(step.direct());
    Member extension = step.extension();
    Cursor anyExt = extension == null ? null : parent.anyExt();
    return extension == null || anyExt == null ? here : joined(here, anyExt.children(extension));
  }

  private static List<Cursor> joined(List<Cursor> here, List<Cursor> there) {
    return here.isEmpty() ? there : Stream.concat(here.stream(), there.stream()).toList();
  }

  private static List<Cursor> checked(Cursor parent, Member member) {
    ElementDecl child = member.decl;
    List<Cursor> children = parent.children(member);
    Extras extras = parent.extras();
    if (extras != null && extras.isFaulty() && children.size() < child.min) {
      throw Code.SCHEMA_MISSING.unreadable(
          parent.path(),
          child.min == 1
              ? "lacks its required <" + child.name + ">"
              : "has too few <" + child.name + ">");
    }
    if (!children.isEmpty()) {
      Doubts.refuseDoubt(parent, child);
    }
    return children;
  }

  /**
   * Tells whether EncryptedData stands directly in an element or its anyExt, with a place there or
   * without.
   */
  public static boolean holdsCiphertext(Cursor element) {
    Cursor anyExt = element.decl().type.anyExt == null ? null : element.anyExt();
    return encryptedData(element) != null
        || Ciphertexts.anyIsData(unknownInside(element), element.schema())
        || (anyExt != null && holdsCiphertext(anyExt));
  }

  /** The EncryptedData of Normal/Encrypted content. */
  public static @Nullable Cursor encryptedData(Cursor element) {
    Member data =
        element.decl().wrapper == null ? null : element.member().wrapping().encryptedData();
    return data == null ? null : element.first(data);
  }

  /** The text of an element or of its wrapper, in its one spelling. */
  public static String text(Cursor element) {
    ElementDecl decl = element.decl();
    if (decl.wrapper != null) {
      return checkedText(wrapped(element), decl.prose);
    }
    if (decl.type.text == null) {
      throw new IllegalArgumentException(element.path() + " holds elements, not text");
    }
    String text = checkedText(element, decl.prose);
    return decl.counts.isEmpty() ? text : inDecimal(text, element);
  }

  /** A count may be in hex, and what it counts tells whether it is. */
  private static String inDecimal(String text, Cursor count) {
    Cursor parent = requireNonNull(count.parent());
    int actual =
        count.decl().counts.stream()
            .mapToInt(name -> present(parent, parent.member().step(name)).size())
            .sum();
    return text.equals(Integer.toHexString(actual)) ? Integer.toString(actual) : text;
  }

  private static Cursor wrapped(Cursor element) {
    Member.Wrapping wrapping = element.member().wrapping();
    if (encryptedData(element) != null) {
      throw encrypted(element.path());
    }
    refuseStrayText(element);
    if ("Encrypted".equals(attribute(element, wrapping.type()))) {
      throw Code.RULE_ENCRYPTION_FLAG.unreadable(
          element.path(), "has type=\"Encrypted\" but no EncryptedData");
    }
    List<Cursor> values = children(element, wrapping.value());
    if (values.size() != 1 || holdsAnotherValue(element, values.get(0))) {
      throw Code.RULE_WRAPPER.unreadable(
          element.path(), "does not hold one value in <" + element.decl().wrapper + ">");
    }
    return values.get(0);
  }

  private static boolean holdsAnotherValue(Cursor element, Cursor value) {
    Cursor anyExt = element.anyExt();
    return anyExt != null
        && (holdsOther(element, value.decl()) || holdsOther(anyExt, value.decl()));
  }

  private static boolean holdsOther(Cursor holder, ElementDecl value) {
    for (ElementDecl other : holder.decl().type.children) {
      if (other != value && !other.isAnyExt && holder.holds(other)) {
        return true;
      }
    }
    return false;
  }

  public static void refuseStrayText(Cursor element) {
    Extras extras = element.extras();
    if (extras != null && !extras.strayText.isEmpty()) {
      throw Code.SCHEMA_STRAY_TEXT.unreadable(
          element.path(), "holds text where none belongs, so its meaning is in doubt");
    }
  }

  private static String checkedText(Cursor element, @Nullable SimpleType prose) {
    String text = rawText(element);
    List<Node> inside = unknownInside(element);
    if (Ciphertexts.anyIsData(inside, element.schema())) {
      throw encrypted(element.path());
    }
    if (Node.obscure(text, inside)) {
      throw Code.SCHEMA_INVALID_VALUE.unreadable(
          element.path(), "holds elements where one piece of text belongs");
    }
    String value = fit(text, requireNonNull(element.decl().type.text), element, "");
    return prose == null
        ? value
        : prose.unsure()
            ? requireNonNullElse(prose.canonical(value), value)
            : fit(value, prose, element, "");
  }

  /** The text as it stands, whether it fits or not. */
  public static String rawText(Cursor element) {
    if (element.value() instanceof String text) {
      return text;
    }
    if (element.decl().type.text != null) {
      return (String)
          requireNonNullElse(element.member().boundType().text().raw(element.bound()), "");
    }
    Extras extras = element.extras();
    StringBuilder text = new StringBuilder(extras == null ? "" : extras.strayText);
    element
        .decl()
        .type
        .children
        .forEach(child -> element.children(child).forEach(inner -> text.append(rawText(inner))));
    return text.toString();
  }

  public static List<Node> unknownInside(Cursor element) {
    Extras extras = element.extras();
    Node dressing = element.dressing();
    return extras != null ? extras.elements : dressing != null ? dressing.children : List.of();
  }

  public static @Nullable String rawAttribute(Cursor element, AttributeDecl decl) {
    return (String) element.member().attribute(decl).raw(element.bound());
  }

  public static @Nullable String attribute(Cursor element, AttributeDecl decl) {
    String text = rawAttribute(element, decl);
    Extras extras = element.extras();
    if (extras != null && extras.isFaulty()) {
      if (text == null && decl.required()) {
        throw Code.SCHEMA_MISSING.unreadable(
            element.path(), "lacks its required attribute " + decl.name());
      }
      if (extras.attributes.stream()
          .anyMatch(
              other ->
                  other.name().equalsIgnoreCase(decl.name())
                      && element.schema().mayBeOwn(other.namespace()))) {
        throw Code.SCHEMA_CONFLICT.unreadable(
            element.path() + "/@" + decl.name(), "is given twice, with different values");
      }
    }
    return text == null ? null : fit(text, decl.type(), element, decl.name());
  }

  private static String fit(String text, SimpleType type, Cursor element, String attribute) {
    String value = type.canonical(text);
    if (value != null && !Ciphertexts.isUri(value)) {
      return value;
    }
    String path = element.path() + (attribute.isEmpty() ? "" : "/@" + attribute);
    throw Ciphertexts.isUri(text)
        ? encrypted(path)
        : Code.SCHEMA_INVALID_VALUE.unreadable(
            path,
            "is "
                + (element.isSecret() ? "a hidden value" : Words.quote(text))
                + "; expected "
                + type.expected());
  }

  public static UnreadableValueException encrypted(String path) {
    return Code.PROTECTION_ENCRYPTED.unreadable(
        path, "is encrypted; unprotect the body first, or ask isEncrypted before reading");
  }
}

package dev.mcptt.xml.internal.binding;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.internal.model.AttributeDecl;
import dev.mcptt.xml.internal.model.ElementDecl;
import dev.mcptt.xml.internal.model.ElementType;
import dev.mcptt.xml.internal.model.Extras;
import dev.mcptt.xml.internal.model.Node;
import dev.mcptt.xml.internal.model.SimpleType;
import dev.mcptt.xml.internal.model.XmlText;
import dev.mcptt.xml.internal.report.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes bound objects by name: the right wrapper, the right place, and unknown content left
 * alone.
 */
public final class Writing {
  private Writing() {}

  /** The child of a name, made if it is absent. */
  public static Cursor descend(Cursor parent, String step) {
    List<Cursor> present = present(parent, step);
    if (present.size() > 1) {
      throw new IllegalStateException(
          parent.path()
              + " has "
              + present.size()
              + " <"
              + step
              + ">; get each as a section and change that");
    }
    return present.isEmpty() ? append(parent, step, "") : present.get(0);
  }

  /** The children of a name, here and in the anyExt, however faulty. */
  public static List<Cursor> present(Cursor parent, String step) {
    parent.childDecl(step);
    ElementDecl direct = parent.direct(step);
    ElementDecl extension = parent.extension(step);
    Cursor anyExt = parent.anyExt();
    List<Cursor> present = new ArrayList<>(direct == null ? List.of() : parent.children(direct));
    if (extension != null && anyExt != null) {
      present.addAll(anyExt.children(extension));
    }
    return present;
  }

  /** Adds a child where the standard wants the next one. The text is used if it is a leaf. */
  public static Cursor append(Cursor parent, String step, String text) {
    ElementDecl direct = parent.direct(step);
    ElementDecl extension = parent.extension(step);
    if (direct != null && (direct.repeats || parent.first(direct) == null)) {
      if (direct.choice != null) {
        direct.choice.members.stream()
            .filter(rival -> !rival.isAnyExt)
            .forEach(rival -> clear(parent, rival, null));
      }
      return parent.append(direct, text);
    }
    if (extension != null && (extension.repeats || present(parent, step).isEmpty())) {
      return parent.firstOrNew(requireNonNull(parent.decl().type.anyExt)).append(extension, text);
    }
    throw new IllegalStateException(
        parent.path()
            + " already has its one <"
            + parent.childDecl(step).name
            + ">; use set to replace it");
  }

  /** The only child of a name, emptied of its value. An old one keeps its unknown content. */
  public static Cursor replace(Cursor parent, String step, String text) {
    List<Cursor> present = present(parent, step);
    Cursor kept = present.isEmpty() || present.get(0).decl().type.leaf ? null : present.get(0);
    Node dressing = present.isEmpty() ? null : present.get(0).dressing();
    remove(parent, step, kept);
    if (kept != null) {
      Extras extras = kept.extras();
      if (extras != null
          && (kept.decl().type.text != null
              || kept.decl().wrapper != null
              || kept.decl().type.children.isEmpty())) {
        extras.forgetValue(kept.decl().type.text != null);
      }
      return kept;
    }
    Cursor fresh = append(parent, step, text);
    if (dressing != null
        && !Node.obscure(dressing.text, dressing.children)
        && dressing.encryptedData() == null) {
      BoundObjects.editExtras(requireNonNull(fresh.parent()).bound())
          .leaves
          .put(Extras.LeafId.of(fresh.decl(), text, 0), dressing);
    }
    return fresh;
  }

  /** Removes the children of a name, but for one. */
  public static void remove(Cursor parent, String step, @Nullable Cursor kept) {
    ElementDecl direct = parent.direct(step);
    ElementDecl extension = parent.extension(step);
    Cursor anyExt = parent.anyExt();
    if (direct != null) {
      clear(parent, direct, kept);
    }
    if (extension != null && anyExt != null) {
      clear(anyExt, extension, kept);
      dropIfEmpty(anyExt);
    }
  }

  @SuppressWarnings("ReferenceEquality") // An equal sibling has to go.
  private static void clear(Cursor parent, ElementDecl child, @Nullable Cursor kept) {
    parent
        .boundType()
        .element(child)
        .removeIf(parent.bound(), item -> kept == null || item != kept.value());
    Extras extras = parent.extras();
    if (extras != null) {
      extras.conflicts.removeIf(conflict -> conflict.decl == child);
      extras.leaves.keySet().removeIf(leaf -> leaf.decl() == child);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  public static void dropIfEmpty(Cursor element) {
    Cursor parent = element.parent();
    if (parent != null && BoundObjects.isEmpty(element.bound())) {
      parent
          .boundType()
          .element(element.decl())
          .removeIf(parent.bound(), item -> item == element.value());
    }
  }

  /** Puts checked text into an element that {@link #replace} or {@link #append} gave. */
  public static void fill(Cursor element, String text) {
    ElementDecl decl = element.decl();
    if (decl.wrapper != null) {
      ElementDecl wrapper = decl.wrapped();
      clearContent(element, decl.wrapper, "Normal");
      if (wrapper.extension) {
        fill(element.firstOrNew(requireNonNull(decl.type.anyExt)).append(wrapper, text), text);
      } else {
        fill(replace(element, wrapper.name, text), text);
      }
    } else if (!decl.type.leaf) {
      element.boundType().text().put(element.bound(), text);
    }
  }

  /** Empties Normal/Encrypted content of everything but a direct child of one name. */
  public static void clearContent(Cursor element, String except, String type) {
    ElementType content = element.decl().type;
    for (ElementDecl child : content.children) {
      if (!child.isAnyExt && (!child.name.equals(except) || element.extension(except) != null)) {
        remove(element, child.name, null);
      }
    }
    setAttribute(element, element.attributeDecl("type"), type);
  }

  public static void setAttribute(Cursor element, AttributeDecl decl, @Nullable String text) {
    element.boundType().attribute(decl).put(element.bound(), text);
    Extras extras = element.extras();
    if (extras != null) {
      extras.attributes.removeIf(
          other ->
              other.name().equalsIgnoreCase(decl.name())
                  && element.schema().mayBeOwn(other.namespace()));
    }
  }

  /** The one spelling of text that is to go into an element. */
  public static String fitted(ElementDecl decl, String text) {
    ElementDecl holder = decl.wrapper != null ? decl.wrapped() : decl;
    String what = "<" + decl.name + ">";
    if (holder.type.text == null) {
      throw new IllegalArgumentException(what + " holds elements, not text");
    }
    String value = fitted(holder.type.text, holder.trim, decl.secret, what, text);
    SimpleType prose = decl.prose;
    return prose == null
        ? value
        : prose.unsure()
            ? requireNonNullElse(prose.canonical(value), value)
            : fitted(prose, false, decl.secret, what, value);
  }

  public static String fitted(
      SimpleType type, boolean trimmed, boolean secret, String what, String text) {
    int illegal = XmlText.firstIllegal(text);
    if (illegal >= 0) {
      throw new IllegalArgumentException(
          what + " cannot hold " + Words.codePoint(illegal) + ": XML has no way to write it");
    }
    if ((trimmed || !type.isFreeText()) && !XmlText.trim(text).equals(text)) {
      throw new IllegalArgumentException(
          what + " cannot begin or end with white space, which a reader drops");
    }
    String value = type.canonical(text);
    if (value == null) {
      throw new IllegalArgumentException(
          what
              + " cannot be "
              + (secret ? "that value" : Words.quote(text))
              + "; expected "
              + type.expected());
    }
    return value;
  }
}

package dev.mcptt.xml.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.tree.Extras;
import dev.mcptt.xml.internal.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes bound objects by name: the right wrapper, the right place, and unknown content left
 * alone. Its text has been through {@link Fitting}.
 */
public final class Writing {
  private Writing() {}

  /** The child of a name, made if it is absent. */
  public static Cursor descend(Cursor parent, Step step) {
    List<Cursor> present = Reading.present(parent, step);
    if (present.size() > 1) {
      throw new IllegalStateException(
          parent.path()
              + " has "
              + present.size()
              + " <"
              + step.name()
              + ">; get each as a section and change that");
    }
    return present.isEmpty() ? append(parent, step, "") : present.get(0);
  }

  /** Adds a child where the standard wants the next one, as {@link Cursor#append} does. */
  public static Cursor append(Cursor parent, Step step, Object content) {
    Member direct = step.direct();
    Member extension = step.extension();
    if (direct != null && (direct.decl.repeats || parent.first(direct) == null)) {
      if (direct.decl.choice != null) {
        for (ElementDecl rival : direct.decl.choice.members) {
          if (!rival.isAnyExt) {
            clear(parent, parent.member().child(rival), null);
          }
        }
      }
      return parent.append(direct, content);
    }
    if (extension != null && (extension.decl.repeats || Reading.present(parent, step).isEmpty())) {
      return anyExtOf(parent).append(extension, content);
    }
    throw new IllegalStateException(
        parent.path()
            + " already has its one <"
            + step.target().decl.name
            + ">; use set to replace it");
  }

  private static Cursor anyExtOf(Cursor parent) {
    return parent.firstOrNew(requireNonNull(parent.decl().type.anyExt));
  }

  /** Adds a child with this value. */
  public static void addText(Cursor parent, Step step, String text) {
    fillNew(append(parent, step, text), text);
  }

  /** Makes this the value of the only child of a name. */
  public static void setText(Cursor parent, Step step, String text) {
    List<Cursor> present = Reading.present(parent, step);
    if (present.isEmpty() && parent.extras() == null) {
      addText(parent, step, text);
    } else {
      fill(replace(parent, step, present, text), text);
    }
  }

  /**
   * The only child of a name, emptied of its value. An old one keeps its unknown content, and a new
   * one is made as by {@link #append}.
   */
  public static Cursor replace(Cursor parent, Step step, Object content) {
    return replace(parent, step, Reading.present(parent, step), content);
  }

  private static Cursor replace(Cursor parent, Step step, List<Cursor> present, Object content) {
    Cursor kept = present.isEmpty() || present.get(0).decl().type.leaf ? null : present.get(0);
    Node dressing = present.isEmpty() ? null : present.get(0).dressing();
    remove(parent, step, kept);
    if (kept != null) {
      if (kept.decl().type.text != null
          || kept.decl().wrapper != null
          || kept.decl().type.children.isEmpty()) {
        forgetValue(kept, kept.decl().wrapper, lacksValue(kept));
      }
      return kept;
    }
    Cursor fresh = append(parent, step, content);
    if (dressing != null
        && !Node.obscure(dressing.text, dressing.children)
        && !Ciphertexts.anyIsData(dressing.children, parent.schema())) {
      BoundObjects.editExtras(requireNonNull(fresh.parent()).bound())
          .leaves
          .put(Extras.LeafId.of(fresh.decl(), (String) content, 0), dressing);
    }
    return fresh;
  }

  private static boolean lacksValue(Cursor element) {
    return element.decl().wrapper != null
        && Reading.encryptedData(element) == null
        && Reading.present(element, element.member().wrapping().value()).isEmpty();
  }

  /**
   * Drops each unread copy of an element's value: a ciphertext, or a wrapper in the wrong place.
   * Where the value was missing, anything that is no vendor's may be it under another name.
   */
  private static void forgetValue(Cursor element, @Nullable String wrapper, boolean missing) {
    Extras extras = element.extras();
    BodySchema schema = element.schema();
    if (extras != null) {
      extras.forgetValue(
          element.decl().type.text != null,
          node ->
              Ciphertexts.isData(node, schema)
                  || (missing && schema.mayBeOwn(node.namespace))
                  || (wrapper != null && node.firstOwn(schema, wrapper::equalsIgnoreCase) != null));
      extras.attributes.removeIf(other -> missing && schema.mayBeOwn(other.namespace()));
    }
    Cursor anyExt = element.anyExt();
    if (anyExt != null) {
      forgetValue(anyExt, wrapper, missing);
    }
  }

  /** Removes the children of a name, but for one. */
  public static void remove(Cursor parent, Step step, @Nullable Cursor kept) {
    if (step.direct() != null) {
      clear(parent, step.direct(), kept);
    }
    Member extension = step.extension();
    Cursor anyExt = extension == null ? null : parent.anyExt();
    if (extension != null && anyExt != null) {
      clear(anyExt, extension, kept);
      dropIfEmpty(anyExt);
    }
  }

  private static void clear(Cursor parent, Member child, @Nullable Cursor kept) {
    child.property().removeAllBut(parent.bound(), kept == null ? null : kept.value());
    Extras extras = parent.extras();
    if (extras != null) {
      extras.conflicts.removeIf(conflict -> conflict.declared().index == child.decl.index);
      extras.leaves.keySet().removeIf(leaf -> leaf.decl() == child.decl);
    }
  }

  public static void dropIfEmpty(Cursor element) {
    Cursor parent = element.parent();
    if (parent != null && BoundObjects.isEmpty(element.bound())) {
      element.member().property().remove(parent.bound(), element.value());
      BoundObjects.editExtras(element.bound()).pruned = true;
    }
  }

  /** Throws for a view that has lost its element unawares, since a change would be lost too. */
  public static void refuseIfPruned(Cursor element) {
    Extras extras = element.extras();
    Cursor parent = element.parent();
    if (extras != null
        && extras.pruned
        && parent != null
        && parent.children(element.member()).stream()
            .noneMatch(held -> held.value() == element.value())) {
      throw new IllegalStateException(
          element.path() + " was removed when it became empty; edit it anew");
    }
  }

  /** Puts text into an element in place of what it holds. A leaf was made with its text. */
  public static void fill(Cursor element, String text) {
    String wrapper = element.decl().wrapper;
    if (wrapper != null) {
      clearContent(element, wrapper, "Normal");
      Step value = element.member().wrapping().value();
      if (value.extension() == null) {
        setText(element, value, text);
        return;
      }
    }
    fillNew(element, text);
  }

  private static void fillNew(Cursor element, String text) {
    if (element.decl().wrapper != null) {
      Member.Wrapping wrapping = element.member().wrapping();
      Member extension = wrapping.value().extension();
      setAttribute(element, wrapping.type(), "Normal");
      fillNew(
          extension != null
              ? anyExtOf(element).append(extension, text)
              : element.append(wrapping.value().target(), text),
          text);
    } else if (!element.decl().type.leaf) {
      element.member().boundType().text().put(element.bound(), text);
    }
  }

  /** Empties Normal/Encrypted content of everything but a direct child of one name. */
  public static void clearContent(Cursor element, String except, String type) {
    for (ElementDecl child : element.decl().type.children) {
      Step step = element.member().step(child.name);
      if (!child.isAnyExt && (!child.name.equals(except) || step.extension() != null)) {
        remove(element, step, null);
      }
    }
    setAttribute(element, element.member().wrapping().type(), type);
  }

  public static void setAttribute(Cursor element, AttributeDecl decl, @Nullable String text) {
    element.member().attribute(decl).put(element.bound(), text);
    Extras around = element.parent() == null ? null : element.parent().extras();
    if (around != null) {
      around.index = null;
    }
    Extras extras = element.extras();
    if (extras != null) {
      extras.attributes.removeIf(
          other ->
              other.name().equalsIgnoreCase(decl.name())
                  && element.schema().mayBeOwn(other.namespace()));
    }
  }
}

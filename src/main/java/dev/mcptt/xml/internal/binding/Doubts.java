package dev.mcptt.xml.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.tree.Extras;
import dev.mcptt.xml.internal.tree.Lost;
import dev.mcptt.xml.internal.tree.Node;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Throws where a body may hold a value that cannot be reached: in a conflicting copy, in a wrong
 * place, or in a ciphertext. Such a value must neither read as absent nor outlast a change.
 */
public final class Doubts {
  private Doubts() {}

  /** Throws if a child that is there is given twice, or beside one that excludes it. */
  public static void refuseDoubt(Cursor parent, ElementDecl child) {
    refuseConflict(parent, child);
    if (child.choice != null && !child.isAnyExt) {
      for (ElementDecl rival : child.choice.members) {
        if (rival != child && !rival.isAnyExt && parent.holds(rival)) {
          throw Code.SCHEMA_CHOICE.unreadable(
              parent.path(), "holds both <" + child.name + "> and <" + rival.name + ">");
        }
      }
    }
  }

  static void refuseConflict(Cursor parent, ElementDecl child) {
    ifConflicting(parent, child, Doubts::refuse);
  }

  private static void refuse(Cursor parent, ElementDecl child) {
    throw Code.SCHEMA_CONFLICT.unreadable(
        parent.path() + "/" + child.name, "is given twice, with different content");
  }

  private static void ifConflicting(
      Cursor parent, ElementDecl child, BiConsumer<Cursor, ElementDecl> visitor) {
    Extras extras = parent.extras();
    if (extras != null
        && !extras.conflicts.isEmpty()
        && extras.conflicts.stream()
            .anyMatch(conflict -> conflict.declared().index == child.index)) {
      visitor.accept(parent, child);
    }
  }

  /** Throws if what seems absent from an element may be in its ciphertext. */
  public static void refuseIfEncrypted(Cursor element) {
    if (Reading.holdsCiphertext(element)) {
      throw Reading.encrypted(element.path());
    }
  }

  /** Throws if a child of this name, or the anyExt that may hold it, is given twice. */
  public static void refuseConflict(Cursor parent, Step step) {
    forEachConflict(parent, step, true, Doubts::refuse);
  }

  /** Visits what is given twice on the way to a child, with the element that holds the copies. */
  public static void forEachConflict(
      Cursor parent, Step step, boolean ofTheChildToo, BiConsumer<Cursor, ElementDecl> visitor) {
    Member extension = step.extension();
    if (extension != null) {
      ifConflicting(parent, requireNonNull(parent.decl().type.anyExt), visitor);
      Cursor anyExt = ofTheChildToo ? parent.anyExt() : null;
      if (anyExt != null) {
        ifConflicting(anyExt, extension.decl, visitor);
      }
    }
    if (ofTheChildToo && step.direct() != null) {
      ifConflicting(parent, step.direct().decl, visitor);
    }
  }

  /** Throws if an element, or one around it, is given twice. */
  public static void refuseIfCopied(Cursor element) {
    for (Cursor at = element, parent = at.parent();
        parent != null;
        at = parent, parent = at.parent()) {
      refuseConflict(parent, at.decl());
    }
  }

  /**
   * Throws if dropping what is unknown in an element would drop a value of the schema, or make one
   * that is in doubt look sound.
   */
  public static void refuseIfUnknownMatters(Cursor element, Extras extras) {
    extras.conflicts.forEach(copy -> refuse(element, copy.declared()));
    for (String name : extras.lostNames) {
      if (extras.hides(element.schema(), name)) {
        throw lost(element, name);
      }
    }
    ElementType type = element.decl().type;
    if ((type.text != null && Node.obscure(Reading.rawText(element), extras.elements))
        || extras.leaves.values().stream().anyMatch(leaf -> Node.obscure(leaf.text, leaf.children))
        || Ciphertexts.anyIsData(extras.elements, element.schema())
        || extras.attributes.stream()
            .anyMatch(
                other -> type.attributes.stream().anyMatch(own -> other.isSpelled(own.name())))) {
      throw Code.SCHEMA_INVALID_VALUE.unreadable(
          element.path(),
          "has unknown content that is part of a value; set or remove that value first");
    }
  }

  /** Throws if dropping what is unknown in an element would grant what its document now refuses. */
  public static void refuseIfUnknownRestricts(Cursor element, Extras extras) {
    boolean restricts =
        extras.elements.stream().anyMatch(Doubts::mustBeUnderstood)
            && element.schema().root().name.equals("group");
    restricts |= element.decl().name.equals("rule") && !extras.elements.isEmpty();
    for (Cursor at = element; at != null; at = at.parent()) {
      restricts |=
          at.decl().name.equals("conditions")
              && !(extras.elements.isEmpty() && extras.attributes.isEmpty());
    }
    if (restricts) {
      throw Code.RULE_DOCUMENT.unreadable(
          element.path(),
          "has an unknown restriction, without which it would grant more; remove the rule, or that element by name");
    }
  }

  /** Tells whether an unknown element forbids the use of its group document (TS 24.481 7.2.8). */
  public static boolean mustBeUnderstood(Node unknown) {
    return unknown.children.stream().anyMatch(Doubts::mustBeUnderstood)
        || unknown.attributes.stream()
            .anyMatch(
                flag ->
                    flag.name().equalsIgnoreCase("must-understand")
                        && !flag.value().strip().matches("false|0"));
  }

  /** Throws if an element of a step's name stands within reach, where it cannot be read. */
  public static void refuseIfLost(Cursor nearest, String step) {
    forEachHider(
        nearest,
        step,
        hider -> {
          throw lost(hider, step);
        });
  }

  /** Visits each element within reach that holds an element of a step's name unread. */
  public static void forEachHider(Cursor nearest, String step, Consumer<Cursor> visitor) {
    for (Cursor at = nearest; at != null; at = at.parent()) {
      Extras extras = at.extras();
      if (extras != null && !extras.lostNames.isEmpty()) {
        forEachHiderBelow(at, folded(at, step), visitor);
      }
    }
  }

  /**
   * Removes the lost elements of a step's name. Throws if they split a text, or could be meant for
   * another place too and are not surely this one's.
   */
  public static void removeLost(Cursor hider, String step, boolean surely) {
    Extras extras = hider.extras();
    String name = folded(hider, step);
    if (extras != null
        && extras.hides(hider.schema(), name)
        && ((!surely && Lost.hasSeveralPlaces(hider.schema(), name))
            || !extras.removeLost(hider.schema(), name))) {
      throw lost(hider, step);
    }
  }

  private static String folded(Cursor in, String step) {
    return ElementType.fold(in.schema().shape().ownName(step.substring(step.indexOf(':') + 1)));
  }

  private static UnreadableValueException lost(Cursor hider, String step) {
    return Code.SCHEMA_UNKNOWN_ELEMENT.unreadable(
        hider.path(), "holds <" + step + "> in a place where it cannot be read");
  }

  /**
   * What is lost in one of several elements, such as an entry, is that element's own if it has a
   * place for it.
   */
  static boolean reachesOut(ElementDecl element, String folded) {
    return !element.repeats || !element.type.namesBelow().contains(folded);
  }

  private static void forEachHiderBelow(Cursor element, String folded, Consumer<Cursor> visitor) {
    Extras extras = element.extras();
    if (extras == null || !extras.lostNames.contains(folded)) {
      return;
    }
    if (extras.hides(element.schema(), folded)) {
      visitor.accept(element);
    }
    for (ElementDecl child : element.decl().type.children) {
      if (reachesOut(child, folded)) {
        element.children(child).forEach(inner -> forEachHiderBelow(inner, folded, visitor));
      }
    }
  }
}

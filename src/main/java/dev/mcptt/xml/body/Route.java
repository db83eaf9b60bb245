package dev.mcptt.xml.body;

import dev.mcptt.xml.internal.binding.BoundObjects;
import dev.mcptt.xml.internal.binding.Cursor;
import dev.mcptt.xml.internal.binding.Doubts;
import dev.mcptt.xml.internal.binding.Member;
import dev.mcptt.xml.internal.binding.Reading;
import dev.mcptt.xml.internal.binding.Step;
import dev.mcptt.xml.internal.binding.Writing;
import dev.mcptt.xml.internal.declaration.Annotation;
import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.Shape;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One of the paths of a key, from one of its steps to its end. */
final class Route {
  final String name;
  final @Nullable Route next;
  final boolean isOwnText;
  final @Nullable String attribute;
  // Where the name was first resolved, which for most keys is the only element that they meet.
  private @Nullable Step usual;

  Route(String path) {
    int slash = path.indexOf('/');
    name = slash < 0 ? path : path.substring(0, slash);
    next = slash < 0 ? null : new Route(path.substring(slash + 1));
    isOwnText = name.equals(".");
    attribute = name.startsWith("@") ? name.substring(1) : null;
  }

  Step in(Member parent) {
    Step known = usual;
    if (known == null) {
      known = parent.step(name);
      usual = known;
    }
    return known.parent() == parent ? known : parent.step(name);
  }

  Route last() {
    return next == null ? this : next.last();
  }

  /** What the last step starts from, by the schema alone. */
  Member holder(Member start) {
    return next == null ? start : next.holder(in(start).target());
  }

  /** The element at the end, or the one with the attribute there. A misspelt name throws. */
  Member target(Member start) {
    if (attribute != null) {
      start.attributeDecl(attribute);
    }
    if (attribute != null || isOwnText) {
      return start;
    }
    Member child = in(start).target();
    return next == null ? child : next.target(child);
  }

  /** Throws if the body's service has no such element or attribute, although MCPTT has. */
  void refuseLacking(Member start) {
    if (isOwnText) {
      return;
    }
    Annotation declared =
        attribute != null
            ? start.attributeDecl(attribute).annotation()
            : in(start).target().decl.annotation;
    if (Shape.lacks(declared)) {
      throw new IllegalArgumentException(
          name + " is MCPTT's alone, and " + start.decl.type.clause + " has no place for it");
    }
    if (next != null) {
      next.refuseLacking(in(start).target());
    }
  }

  /** Tells whether a step before the last is, or leads into, a secret. */
  boolean passesSecret(Member start) {
    return start.decl.secret || (next != null && next.passesSecret(in(start).target()));
  }

  /** The element that the last step starts from, made if it is absent. */
  Cursor descend(Cursor start) {
    return next == null ? start : next.descend(Writing.descend(start, in(start.member())));
  }

  /** An empty element at the end, in parents of its own. */
  Cursor detached(Cursor start) {
    Cursor child = start.detached(in(start.member()));
    return next == null ? child : next.detached(child);
  }

  /** Tells whether a step before the last meets several elements. */
  boolean forks(Cursor start) {
    List<Cursor> children = next == null ? List.of() : Reading.present(start, in(start.member()));
    return children.size() > 1
        || (next != null && children.size() == 1 && next.forks(children.get(0)));
  }

  /** Tells whether an element on the way holds a ciphertext, in which the next one may be. */
  boolean meetsCiphertext(Cursor at) {
    if (attribute != null || isOwnText) {
      return false;
    }
    List<Cursor> children = Reading.present(at, in(at.member()));
    return children.isEmpty()
        ? Reading.holdsCiphertext(at)
        : next != null && children.stream().anyMatch(next::meetsCiphertext);
  }

  /**
   * Reads each place at the end. Strictly, any fault on the way throws; otherwise only one that may
   * hide a value does.
   */
  <V> void collect(Cursor at, boolean strict, Function<Spot, V> reader, List<V> found) {
    if (isOwnText) {
      found.add(reader.apply(new Spot(at, null)));
    } else if (attribute != null) {
      AttributeDecl decl = at.member().attributeDecl(attribute);
      if ((strict ? Reading.attribute(at, decl) : Reading.rawAttribute(at, decl)) != null) {
        found.add(reader.apply(new Spot(at, decl)));
      }
    } else {
      Step step = in(at.member());
      List<Cursor> children = strict ? Reading.children(at, step) : Reading.present(at, step);
      if (children.isEmpty()) {
        // A misspelt path must not read as absent.
        target(at.member());
        refuseIfHidden(at);
      } else if (step.repeats()) {
        // A list must not come without a member that strayed from it.
        Doubts.refuseIfLost(at, name);
      }
      int before = found.size();
      for (int i = 0; i < children.size(); i++) {
        if (next == null) {
          found.add(reader.apply(new Spot(children.get(i), null)));
        } else {
          next.collect(children.get(i), strict, reader, found);
        }
      }
      if (found.size() == before) {
        Doubts.refuseConflict(at, step);
      }
    }
  }

  private void refuseIfHidden(Cursor nearest) {
    Doubts.refuseIfEncrypted(nearest);
    for (Route rest = this; rest != null; rest = rest.next) {
      Doubts.refuseIfLost(nearest, rest.name);
    }
  }

  /**
   * Collects what removes each misplaced or conflicting copy of the value. Throws if a change would
   * miss any other copy, which the next hop might then read.
   */
  @SuppressWarnings("ReferenceEquality") // An equal element elsewhere is not on the way.
  void findCopies(Cursor at, List<Runnable> removals) {
    if (attribute != null || isOwnText) {
      return;
    }
    Step step = in(at.member());
    Doubts.refuseIfEncrypted(at);
    Route last = last();
    if (last.attribute == null && !last.isOwnText) {
      Consumer<Cursor> noted =
          hider -> {
            // What stands on the key's own way is the key's; elsewhere it may be another's.
            boolean onTheWay = hider.bound() == at.bound();
            removals.add(
                onTheWay ? 0 : removals.size(),
                () -> Doubts.removeLost(hider, last.name, onTheWay));
          };
      // Conflicting copies of the last element itself are removed with it.
      Doubts.forEachConflict(at, step, next != null, (holder, twice) -> noted.accept(holder));
      Doubts.forEachHider(at, last.name, noted);
    } else {
      Doubts.refuseConflict(at, step);
      for (Route rest = this; rest != null; rest = rest.next) {
        Doubts.refuseIfLost(at, rest.name);
      }
    }
    if (next != null) {
      for (Cursor child : Reading.present(at, step)) {
        next.findCopies(child, removals);
      }
    }
  }

  /** Removes what is at the end, and any optional parent that this leaves empty. */
  void remove(Cursor at) {
    if (attribute != null) {
      Writing.setAttribute(at, at.member().attributeDecl(attribute), null);
    } else if (isOwnText) {
      Writing.fill(at, "");
    } else if (next == null) {
      Writing.remove(at, in(at.member()), null);
    } else {
      for (Cursor child : Reading.present(at, in(at.member()))) {
        boolean wasEmpty = BoundObjects.isEmpty(child.bound());
        next.remove(child);
        if (!wasEmpty && child.decl().min == 0) {
          Writing.dropIfEmpty(child);
        }
      }
      Cursor anyExt = at.anyExt();
      if (anyExt != null) {
        Writing.dropIfEmpty(anyExt);
      }
    }
  }
}

package dev.mcptt.xml.body;

import dev.mcptt.xml.bind.xenc.EncryptedData;
import dev.mcptt.xml.internal.binding.Cursor;
import dev.mcptt.xml.internal.binding.Doubts;
import dev.mcptt.xml.internal.binding.Fitting;
import dev.mcptt.xml.internal.binding.Reading;
import dev.mcptt.xml.internal.binding.Snapshot;
import dev.mcptt.xml.internal.binding.Step;
import dev.mcptt.xml.internal.binding.Writing;
import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What a {@link PathKey} does to a body. A change that is refused leaves everything as it was. */
final class PathChanges<T> {
  private final String path;
  private final ValueType<T> type;
  private final Route route;
  private final Route last;
  private final List<Route> others;

  PathChanges(String path, ValueType<T> type, Route route, List<Route> others) {
    this.path = path;
    this.type = type;
    this.route = route;
    this.last = route.last();
    this.others = others;
  }

  void set(Cursor scope, T value) {
    replacing(scope, () -> setInPlace(scope, value));
  }

  private void setInPlace(Cursor scope, T value) {
    if (saysAbsent(value)) {
      remove(scope);
    } else if (isComposite() && isInItsPlace(scope)) {
      // A value of several parts is written over the old one, and any part may be refused.
      Snapshot.undoIfRefused(scope.bound(), () -> type.fill(emptied(scope), value));
    } else {
      Object content = checked(scope, value);
      if (others.isEmpty()) {
        write(scope, content, true);
      } else {
        setInOnePlace(scope, content);
      }
    }
  }

  void add(Cursor scope, T value) {
    if (!saysAbsent(value)) {
      write(scope, checked(scope, value), false);
    }
  }

  void setAll(Cursor scope, List<T> values) {
    replacing(scope, () -> setAllInPlace(scope, values));
  }

  private void setAllInPlace(Cursor scope, List<T> values) {
    List<Object> contents = new ArrayList<>(values.size());
    for (T value : values) {
      if (!saysAbsent(value)) {
        contents.add(checked(scope, value));
      }
    }
    if (contents.size() > 1 && !last.in(route.holder(scope.member())).repeats()) {
      throw new IllegalStateException(
          scope.path() + "/" + path + " has room for one value, not " + contents.size());
    }
    whole(
        scope,
        () -> {
          route.remove(scope);
          removeOthers(scope);
          contents.forEach(content -> write(scope, content, false));
        });
  }

  private void setInOnePlace(Cursor scope, Object content) {
    whole(
        scope,
        () -> {
          removeOthers(scope);
          write(scope, content, true);
        });
  }

  /** With several places or several parents, a change can still be refused after a removal. */
  private void whole(Cursor scope, Runnable change) {
    if (others.isEmpty() && !route.forks(scope)) {
      change.run();
    } else {
      Snapshot.undoIfRefused(scope.bound(), change);
    }
  }

  private boolean saysAbsent(T value) {
    return type == ValueType.PRESENCE && value.equals(false);
  }

  private boolean isComposite() {
    return !type.isText() && last.attribute == null && !last.isOwnText;
  }

  private boolean isInItsPlace(Cursor scope) {
    List<Spot> spots = new ArrayList<>(1);
    route.collect(scope, false, Function.identity(), spots);
    return !spots.isEmpty();
  }

  /** The only element of the key, without its value. */
  private Cursor emptied(Cursor scope) {
    removeOthers(scope);
    Cursor parent = route.descend(scope);
    return Writing.replace(parent, last.in(parent.member()), "");
  }

  /** The text to write, or the element for a value of several parts. Nothing is changed yet. */
  private Object checked(Cursor scope, T value) {
    refuseLacking(scope);
    if (isComposite()) {
      Cursor element = route.detached(scope);
      type.fill(element, value);
      return element.value();
    }
    return last.attribute != null
        ? fittedAttribute(scope, last.attribute, type.format(value))
        : Fitting.element(route.target(scope.member()).decl, type.format(value));
  }

  private String fittedAttribute(Cursor scope, String name, String text) {
    return Fitting.attribute(
        attribute(scope, name), scope.isSecret() || route.passesSecret(scope.member()), text);
  }

  private AttributeDecl attribute(Cursor scope, String name) {
    return route.holder(scope.member()).attributeDecl(name);
  }

  private void write(Cursor scope, Object content, boolean replace) {
    Cursor parent = route.descend(scope);
    if (last.isOwnText) {
      Writing.fill(parent, (String) content);
    } else if (last.attribute != null) {
      setAttribute(parent, last.attribute, (String) content, replace);
    } else {
      Step step = last.in(parent.member());
      if (type.isText() && replace) {
        Writing.setText(parent, step, (String) content);
      } else if (type.isText()) {
        Writing.addText(parent, step, (String) content);
      } else if (replace) {
        Writing.replace(parent, step, content);
      } else {
        Writing.append(parent, step, content);
      }
    }
  }

  private void setAttribute(Cursor element, String name, String text, boolean replace) {
    AttributeDecl attribute = element.member().attributeDecl(name);
    if (!replace && Reading.rawAttribute(element, attribute) != null) {
      throw new IllegalStateException(path + " already has its one value; use set to replace it");
    }
    Writing.setAttribute(element, attribute, text);
  }

  void setEncrypted(Cursor scope, EncryptedValue value) {
    replacing(scope, () -> setEncryptedInPlace(scope, value));
  }

  private void setEncryptedInPlace(Cursor scope, EncryptedValue value) {
    String name = last.attribute;
    if (name == null) {
      EncryptedData data = EncryptedValues.asElement(route.detached(scope), value);
      whole(scope, () -> EncryptedValues.put(emptied(scope), data));
    } else if (attribute(scope, name).type().primitive() == Primitive.URI) {
      setInOnePlace(scope, fittedAttribute(scope, name, EncryptedValues.asUri(value)));
    } else {
      throw new IllegalArgumentException(path + " is not a URI, so it cannot be encrypted");
    }
  }

  /** The element that the key names: the one that is there or a new one, or else one more. */
  T open(Cursor scope, boolean another) {
    refuseLacking(scope);

    // A wrong path or class is refused before any parent is made.
    type.read(new Spot(route.detached(scope), null));
    Cursor parent = route.descend(scope);
    Step step = last.in(parent.member());
    return type.read(
        new Spot(another ? Writing.append(parent, step, "") : Writing.descend(parent, step), null));
  }

  void remove(Cursor scope) {
    replacing(
        scope,
        () ->
            whole(
                scope,
                () -> {
                  route.remove(scope);
                  removeOthers(scope);
                }));
  }

  private void removeOthers(Cursor scope) {
    for (int i = 0; i < others.size(); i++) {
      others.get(i).remove(scope);
    }
  }

  /** Runs a change that replaces or removes the value, once no other copy of it is left. */
  private void replacing(Cursor scope, Runnable change) {
    Doubts.refuseIfCopied(scope);
    List<Runnable> removals = new ArrayList<>(0);
    route.findCopies(scope, removals);
    others.forEach(other -> other.findCopies(scope, removals));
    if (removals.isEmpty()) {
      change.run();
      return;
    }
    removals.add(change);
    Snapshot.undoIfRefused(scope.top().bound(), () -> removals.forEach(Runnable::run));
  }

  private void refuseLacking(Cursor scope) {
    if (scope.schema().shape().isBorrowed()) {
      route.refuseLacking(scope.member());
    }
  }
}

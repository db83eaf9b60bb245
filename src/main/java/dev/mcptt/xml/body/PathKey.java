package dev.mcptt.xml.body;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.internal.binding.Cursor;
import dev.mcptt.xml.internal.binding.Fitting;
import dev.mcptt.xml.internal.binding.Member;
import dev.mcptt.xml.internal.binding.Reading;
import dev.mcptt.xml.internal.binding.Step;
import dev.mcptt.xml.internal.binding.Writing;
import dev.mcptt.xml.internal.model.AttributeDecl;
import dev.mcptt.xml.internal.model.ElementDecl;
import dev.mcptt.xml.internal.model.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A key for something that a schema describes. */
final class PathKey<B extends BoundElement, T> extends Key<B, T> {
  private final String path;
  // The place that setting uses, its last step, and the other places that the standard allows.
  private final Route route;
  private final Route last;
  private final List<Route> others = new ArrayList<>(0);

  PathKey(String path, ValueType<T> type) {
    super(type);
    this.path = path;
    for (String place : path.split("\\|", -1)) {
      others.add(new Route(place));
    }
    this.route = others.remove(0);
    this.last = route.last();
  }

  @Override
  public String path() {
    return path;
  }

  @Override
  PathKey<B, T> declared() {
    return this;
  }

  @Override
  List<T> getAll(Cursor scope) {
    return type.several == null
        ? read(scope, true, type::read)
        : read(scope, true, type.several).stream().flatMap(List::stream).toList();
  }

  @Override
  List<String> rawTexts(Cursor scope) {
    return read(scope, false, Spot::rawText);
  }

  private <V> List<V> read(Cursor scope, boolean strict, Function<Spot, V> reader) {
    List<V> values = new ArrayList<>(1);
    route.collect(scope, strict, reader, values);
    for (int i = 0; i < others.size(); i++) {
      List<V> here = new ArrayList<>(1);
      others.get(i).collect(scope, strict, reader, here);
      // The same in two allowed places is said once.
      if (!here.equals(values)) {
        values.addAll(here);
      }
    }
    return values;
  }

  @Override
  List<Spot> present(Cursor scope) {
    List<Spot> spots = new ArrayList<>(1);
    route.collect(scope, false, Function.identity(), spots);
    others.forEach(other -> other.collect(scope, false, Function.identity(), spots));
    return spots;
  }

  @Override
  boolean checksFirst(Cursor scope, int values) {
    return type.isText() && (values <= 1 || last.in(route.holder(scope.member())).repeats());
  }

  @Override
  void set(Cursor scope, T value) {
    String text = fitted(scope, value);
    removeOthers(scope);
    write(scope, value, text, true);
  }

  @Override
  void add(Cursor scope, T value) {
    write(scope, value, fitted(scope, value), false);
  }

  @Override
  void setAll(Cursor scope, List<T> values) {
    List<String> texts = new ArrayList<>(values.size());
    values.forEach(value -> texts.add(fitted(scope, value)));
    remove(scope);
    for (int i = 0; i < values.size(); i++) {
      write(scope, values.get(i), texts.get(i), false);
    }
  }

  /** The text to write, which is empty for a value of several parts. Nothing is changed yet. */
  private String fitted(Cursor scope, T value) {
    if (last.attribute != null) {
      return fittedAttribute(scope, last.attribute, type.format(value));
    }
    return last.isOwnText || type.isText() ? Fitting.element(decl(scope), type.format(value)) : "";
  }

  private String fittedAttribute(Cursor scope, String name, String text) {
    return Fitting.attribute(
        attribute(scope, name), scope.isSecret() || route.passesSecret(scope.member()), text);
  }

  private ElementDecl decl(Cursor scope) {
    Member holder = route.holder(scope.member());
    return last.isOwnText ? holder.decl : last.in(holder).target().decl;
  }

  private AttributeDecl attribute(Cursor scope, String name) {
    return route.holder(scope.member()).attributeDecl(name);
  }

  private void write(Cursor scope, T value, String text, boolean replace) {
    if (type == ValueType.PRESENCE && value.equals(false)) {
      if (replace) {
        remove(scope);
      }
      return;
    }
    Cursor parent = route.descend(scope);
    if (last.isOwnText) {
      Writing.fill(parent, text);
    } else if (last.attribute != null) {
      setAttribute(parent, last.attribute, text, replace);
    } else {
      Step step = last.in(parent.member());
      if (!type.isText()) {
        type.fill(
            replace ? Writing.replace(parent, step) : Writing.append(parent, step, ""), value);
      } else if (replace) {
        Writing.setText(parent, step, text);
      } else {
        Writing.addText(parent, step, text);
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
    removeOthers(scope);
    Cursor parent = route.descend(scope);
    String name = last.attribute;
    if (name == null) {
      EncryptedValues.write(Writing.replace(parent, last.in(parent.member())), value);
    } else if (attribute(scope, name).type().primitive() == Primitive.URI) {
      setAttribute(parent, name, fittedAttribute(scope, name, EncryptedValues.asUri(value)), true);
    } else {
      throw new IllegalArgumentException(path + " is not a URI, so it cannot be encrypted");
    }
  }

  /** The element that the key names: the one that is there or a new one, or else one more. */
  T open(Cursor scope, boolean another) {
    Cursor parent = route.descend(scope);
    Step step = last.in(parent.member());
    return type.read(
        new Spot(another ? Writing.append(parent, step, "") : Writing.descend(parent, step), null));
  }

  @Nullable String unit(Cursor scope) {
    return last.attribute != null ? attribute(scope, last.attribute).unit() : decl(scope).unit;
  }

  @Override
  void remove(Cursor scope) {
    route.remove(scope);
    removeOthers(scope);
  }

  private void removeOthers(Cursor scope) {
    for (int i = 0; i < others.size(); i++) {
      others.get(i).remove(scope);
    }
  }
}

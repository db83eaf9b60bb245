package dev.mcptt.xml.body;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.internal.binding.BoundObjects;
import dev.mcptt.xml.internal.binding.Cursor;
import dev.mcptt.xml.internal.binding.Reading;
import dev.mcptt.xml.internal.binding.Writing;
import dev.mcptt.xml.internal.model.AttributeDecl;
import dev.mcptt.xml.internal.model.Primitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A key for something that a schema describes. */
final class PathKey<B extends BoundElement, T> extends Key<B, T> {
  private static final String OWN_TEXT = ".";

  private final String path;
  private final List<List<String>> places;

  PathKey(String path, ValueType<T> type) {
    super(type);
    this.path = path;
    this.places =
        Arrays.stream(path.split("\\|", -1)).map(place -> List.of(place.split("/", -1))).toList();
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
    for (List<String> steps : places) {
      List<Spot> spots = new ArrayList<>(1);
      find(scope, steps, 0, strict, spots);
      List<V> here = new ArrayList<>(spots.size());
      for (Spot spot : spots) {
        here.add(reader.apply(spot));
      }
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
    places.forEach(steps -> find(scope, steps, 0, false, spots));
    return spots;
  }

  private static void find(
      Cursor at, List<String> steps, int index, boolean strict, List<Spot> found) {
    if (index == steps.size() || steps.get(index).equals(OWN_TEXT)) {
      found.add(new Spot(at, null));
    } else if (steps.get(index).startsWith("@")) {
      AttributeDecl attribute = at.attributeDecl(steps.get(index).substring(1));
      if ((strict ? Reading.attribute(at, attribute) : Reading.rawAttribute(at, attribute))
          != null) {
        found.add(new Spot(at, attribute));
      }
    } else {
      List<Cursor> children =
          strict ? Reading.children(at, steps.get(index)) : Writing.present(at, steps.get(index));
      if (strict && children.isEmpty()) {
        steps.subList(index, steps.size()).forEach(step -> Reading.refuseIfLost(at, step));
      }
      for (Cursor child : children) {
        find(child, steps, index + 1, strict, found);
      }
    }
  }

  @Override
  void set(Cursor scope, T value) {
    places.subList(1, places.size()).forEach(steps -> remove(scope, steps, 0));
    write(scope, value, true);
  }

  @Override
  void add(Cursor scope, T value) {
    write(scope, value, false);
  }

  private void write(Cursor scope, T value, boolean replace) {
    String last = last();
    if (type == ValueType.PRESENCE && value.equals(false)) {
      if (replace) {
        remove(scope);
      }
    } else if (last.equals(OWN_TEXT)) {
      Cursor element = parent(scope);
      Writing.fill(element, Writing.fitted(element.decl(), type.format(value)));
    } else if (last.startsWith("@")) {
      setAttribute(parent(scope), type.format(value), replace);
    } else {
      Cursor parent = parent(scope);
      String text = type.isText() ? Writing.fitted(parent.childDecl(last), type.format(value)) : "";
      Cursor element =
          replace ? Writing.replace(parent, last, text) : Writing.append(parent, last, text);
      if (type.isText()) {
        Writing.fill(element, text);
      } else {
        type.fill(element, value);
      }
    }
  }

  private void setAttribute(Cursor element, String text, boolean replace) {
    AttributeDecl attribute = element.attributeDecl(last().substring(1));
    if (!replace && Reading.rawAttribute(element, attribute) != null) {
      throw new IllegalStateException(path + " already has its one value; use set to replace it");
    }
    Writing.setAttribute(
        element,
        attribute,
        Writing.fitted(
            attribute.type(),
            false,
            element.isSecret(),
            "the attribute " + attribute.name(),
            text));
  }

  void setEncrypted(Cursor scope, EncryptedValue value) {
    places.subList(1, places.size()).forEach(steps -> remove(scope, steps, 0));
    Cursor parent = parent(scope);
    if (!last().startsWith("@")) {
      EncryptedValues.write(Writing.replace(parent, last(), ""), value);
    } else if (parent.attributeDecl(last().substring(1)).type().primitive() == Primitive.URI) {
      setAttribute(parent, EncryptedValues.asUri(value), true);
    } else {
      throw new IllegalArgumentException(path + " is not a URI, so it cannot be encrypted");
    }
  }

  /** The element that the key names: the one that is there or a new one, or else one more. */
  T open(Cursor scope, boolean another) {
    Cursor parent = parent(scope);
    return type.read(
        new Spot(
            another ? Writing.append(parent, last(), "") : Writing.descend(parent, last()), null));
  }

  @Nullable String unit(Cursor scope) {
    Cursor at = scope;
    for (String step : places.get(0)) {
      if (step.startsWith("@")) {
        return at.attributeDecl(step.substring(1)).unit();
      }
      if (!step.equals(OWN_TEXT)) {
        // Only the declaration is asked, so the element need not be there.
        at = new Cursor(at.schema(), at, at.childDecl(step), "", 0);
      }
    }
    return at.decl().unit;
  }

  private String last() {
    return places.get(0).get(places.get(0).size() - 1);
  }

  private Cursor parent(Cursor scope) {
    Cursor at = scope;
    for (String step : places.get(0).subList(0, places.get(0).size() - 1)) {
      at = Writing.descend(at, step);
    }
    return at;
  }

  @Override
  void remove(Cursor scope) {
    places.forEach(steps -> remove(scope, steps, 0));
  }

  private static void remove(Cursor at, List<String> steps, int index) {
    String step = steps.get(index);
    if (step.startsWith("@")) {
      Writing.setAttribute(at, at.attributeDecl(step.substring(1)), null);
    } else if (index == steps.size() - 1) {
      Writing.remove(at, step, null);
    } else {
      for (Cursor child : Writing.present(at, step)) {
        boolean wasEmpty = BoundObjects.isEmpty(child.bound());
        remove(child, steps, index + 1);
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

package dev.mcptt.xml.body;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.internal.binding.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A key for something that a schema describes. */
final class PathKey<B extends BoundElement, T> extends Key<B, T> {
  final PathChanges<T> changes;
  private final String path;
  // The place that setting uses, and the other places that the standard allows.
  private final Route route;
  private final List<Route> others = new ArrayList<>(0);

  PathKey(Class<? extends BoundElement> scope, String path, ValueType<T> type) {
    super(scope, type);
    this.path = path;
    for (String place : path.split("\\|", -1)) {
      others.add(new Route(place));
    }
    this.route = others.remove(0);
    this.changes = new PathChanges<>(path, type, route, others);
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
  boolean mayBeInCiphertext(Cursor scope) {
    return route.meetsCiphertext(scope)
        || others.stream().anyMatch(other -> other.meetsCiphertext(scope));
  }

  @Override
  void set(Cursor scope, T value) {
    changes.set(scope, value);
  }

  @Override
  void add(Cursor scope, T value) {
    changes.add(scope, value);
  }

  @Override
  void setAll(Cursor scope, List<T> values) {
    changes.setAll(scope, values);
  }

  @Override
  void remove(Cursor scope) {
    changes.remove(scope);
  }

  @Nullable String unit(Cursor scope) {
    String attribute = route.last().attribute;
    return attribute != null
        ? route.holder(scope.member()).attributeDecl(attribute).unit()
        : route.target(scope.member()).decl.unit;
  }

  boolean forks(Cursor scope) {
    return route.forks(scope);
  }
}

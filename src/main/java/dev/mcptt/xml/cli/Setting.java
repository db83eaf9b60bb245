package dev.mcptt.xml.cli;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.KeyedElement;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.cli.report.Declared;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.declaration.Coding;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.keys.ValueTypes;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.value.Position;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One PATH=VALUE of {@code format --set}. It goes through keys, so wrappers and checks apply. */
final class Setting {
  private static final Pattern INDEXED = Pattern.compile("(.*?)\\[(\\d+)](?:/(.*))?");
  private static final Pattern DEGREES = Pattern.compile("[+-]?\\d{1,3}(?:\\.\\d{1,20})?");

  final String path;
  private final String value;
  private final Map<BodyKind, Optional<Declared>> targets = new EnumMap<>(BodyKind.class);

  /** No message quotes the value, which may be a token. */
  Setting(String text) {
    int equals = text.indexOf('=');
    if (equals <= 0) {
      throw new IllegalArgumentException(
          "--set takes PATH=VALUE, such as mcptt-Params/emergency-ind=true");
    }
    path = text.substring(0, equals);
    value = text.substring(equals + 1);
    if (Stream.of(BodyKind.values()).noneMatch(this::fits)) {
      throw new IllegalArgumentException(
          "--set: no kind of body has the path "
              + Words.quote(path)
              + "; explain ELEMENT prints the path of an element");
    }
  }

  boolean fits(BodyKind kind) {
    return target(kind).isPresent();
  }

  private Optional<Declared> target(BodyKind kind) {
    return targets.computeIfAbsent(kind, unused -> Declared.at(kind, path));
  }

  /** The body must be of a kind that it fits. */
  void applyTo(Body body) {
    Declared target = target(body.kind()).orElseThrow();
    try {
      apply((KeyedElement<?, ?>) body, target.path(), target);
    } catch (IllegalArgumentException | IllegalStateException | McpttXmlException refused) {
      throw new IllegalArgumentException("--set " + path + ": " + refused.getMessage(), refused);
    }
  }

  private void apply(KeyedElement<?, ?> element, String rest, Declared target) {
    Matcher indexed = INDEXED.matcher(rest);
    if (!indexed.matches()) {
      change(element, rest, target);
      return;
    }
    if (indexed.group(3) == null) {
      throw new IllegalArgumentException(
          "a number in brackets chooses a parent, and cannot end the path");
    }
    Key<BoundElement, Section<BoundElement>> parents =
        Key.of(indexed.group(1), ValueType.section(BoundElement.class));
    List<Section<BoundElement>> all = element.getAll(parents);
    int number = Integer.parseInt(indexed.group(2));
    if (number < 1 || number > all.size() + 1) {
      throw new IllegalArgumentException(
          "there are "
              + all.size()
              + " of "
              + indexed.group(1)
              + ", so the number must be from 1 to "
              + (all.size() + 1));
    }
    if (number <= all.size() || !value.isEmpty()) {
      apply(
          number <= all.size() ? all.get(number - 1) : element.append(parents),
          indexed.group(3),
          target);
    }
  }

  private void change(KeyedElement<?, ?> element, String rest, Declared target) {
    ElementDecl decl = target.element();
    if (value.isEmpty()) {
      element.remove(Key.of(rest, ValueType.TEXT));
    } else if (target.attribute() != null) {
      element.set(Key.of(rest, ValueType.TEXT), value);
    } else if (decl.coding == Coding.LATITUDE) {
      element.set(
          Key.of(rest, ValueType.INT), Position.ofDegrees(degrees(value), 0).latitudeCode());
    } else if (decl.coding == Coding.LONGITUDE) {
      element.set(
          Key.of(rest, ValueType.INT), Position.ofDegrees(0, degrees(value)).longitudeCode());
    } else if (decl.textHolder().type.text != null) {
      element.set(Key.of(decl.item == null ? rest : rest + "/" + decl.item, ValueType.TEXT), value);
    } else if (target.children().anyMatch(child -> child.element().coding == Coding.LATITUDE)) {
      String[] pair = value.split(",", -1);
      if (pair.length != 2) {
        throw new IllegalArgumentException(
            "a position is LATITUDE,LONGITUDE in degrees, such as 55.7,-12.6");
      }
      element.set(
          Key.of(rest, ValueTypes.POSITION),
          Position.ofDegrees(degrees(pair[0]), degrees(pair[1])));
    } else if (target.children().findAny().isEmpty() && value.matches("true|false")) {
      element.set(Key.of(rest, ValueType.PRESENCE), Boolean.valueOf(value));
    } else {
      List<String> inside = target.children().map(Declared::name).distinct().toList();
      throw new IllegalArgumentException(
          inside.isEmpty()
              ? "the element is empty, and takes true or false"
              : "the element has no value of its own; set one of " + inside);
    }
  }

  private static double degrees(String text) {
    if (!DEGREES.matcher(text.strip()).matches()) {
      throw new IllegalArgumentException(
          "expected degrees with a decimal point, such as -12.6, and not " + Words.quote(text));
    }
    return Double.parseDouble(text);
  }
}

package dev.mcptt.xml.internal.display;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.internal.binding.BoundObjects;
import dev.mcptt.xml.internal.binding.Cursor;
import dev.mcptt.xml.internal.binding.Doubts;
import dev.mcptt.xml.internal.binding.Reading;
import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.Coding;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.Primitive;
import dev.mcptt.xml.internal.declaration.SimpleType;
import dev.mcptt.xml.internal.display.Shown.Place;
import dev.mcptt.xml.internal.display.Shown.State;
import dev.mcptt.xml.internal.report.KeyNames;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.secrecy.Secrets;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.tree.Extras;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.internal.uri.EncryptedUri;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lists all that a body holds, parents first. It reads as the keys do, so it shows what a server
 * gets.
 */
public final class ValueWalk {
  private final Consumer<Shown> out;

  private ValueWalk(Consumer<Shown> out) {
    this.out = out;
  }

  public static void walk(String kind, BoundElement bound, Consumer<Shown> out) {
    Cursor root = Cursor.root(Schemas.of(kind), bound);
    new ValueWalk(out).inside(root, new Place(0, "", "/" + root.decl().name, false, null));
  }

  private void emit(Place place, State state, String text) {
    out.accept(new Shown(place, state, text, Map.of(), null));
  }

  private void element(Cursor element, Place place) {
    ElementDecl decl = element.decl();
    Cursor data = Reading.encryptedData(element);
    if (data != null) {
      Cursor info = data.first(data.direct("KeyInfo"));
      Cursor name = info == null ? null : info.first(info.direct("KeyName"));
      encrypted(place, name == null ? "" : Reading.rawText(name));
    } else if (decl.secret) {
      emit(place, State.MASKED, "(masked)");
      return;
    } else if (place.type() != null) {
      Primitive type = requireNonNull(decl.textHolder().type.text).primitive();
      value(
          place,
          Reading.rawText(element),
          () -> Meaning.of(decl.coding, decl.unit, type, Reading.text(element)));
    } else if (!BoundObjects.isEmpty(element.bound())) {
      emit(place, State.CONTAINER, "");
    } else if (!decl.supplied) { // A supplied one may not have been in the input.
      boolean isFlag = decl.type.children.isEmpty();
      out.accept(
          new Shown(
              place, State.PLAIN, isFlag ? "present" : "empty", Map.of(), isFlag ? true : null));
    }
    inside(element, place);
  }

  private void inside(Cursor element, Place place) {
    ElementDecl decl = element.decl();
    if (decl.wrapper != null) {
      aroundValue(element, place);
      return;
    }
    for (AttributeDecl attribute : decl.type.attributes) {
      String raw = Reading.rawAttribute(element, attribute);
      if (raw != null) {
        value(
            place.below("@" + attribute.name(), "", false, attribute.type()),
            raw,
            () ->
                Meaning.of(
                    Coding.PLAIN,
                    attribute.unit(),
                    attribute.type().primitive(),
                    requireNonNull(Reading.attribute(element, attribute))));
      }
    }
    Extras extras = element.extras();
    if (extras != null && !extras.strayText.isEmpty()) {
      emit(
          place.below("text()"),
          State.UNREADABLE,
          "unreadable: " + Words.quote(extras.strayText) + " stands where no text belongs");
    }
    decl.type.children.forEach(child -> children(element, child, place));
    unknown(element, place);
  }

  /** What is unknown in Normal/Encrypted content counts as the value's, at any depth. */
  private void aroundValue(Cursor element, Place place) {
    unknown(element, place);
    for (ElementDecl child : element.decl().type.children) {
      element.children(child).forEach(inner -> aroundValue(inner, place));
    }
  }

  private void children(Cursor parent, ElementDecl decl, Place place) {
    List<Cursor> children = parent.children(decl);
    if (children.isEmpty()) {
      return;
    }
    // The extensions of the other services have the names of MCPTT's.
    boolean isNamesake =
        !decl.namespace.equals(parent.schema().root().namespace)
            && (decl.namespace.contains(":mcvideo") || decl.namespace.contains(":mcdata"));
    String name =
        isNamesake ? parent.schema().prefixes().get(decl.namespace) + ":" + decl.name : decl.name;
    boolean repeats = decl.repeats || decl.overflow != null;
    SimpleType type =
        decl.wrapper == null && decl.type.text == null
            ? null
            : decl.prose != null ? decl.prose : decl.textHolder().type.text;
    try {
      Doubts.refuseDoubt(parent, decl);
    } catch (UnreadableValueException doubt) {
      emit(
          place.below(name, "", repeats, type),
          State.UNREADABLE,
          "unreadable: " + doubt.finding().message());
      return;
    }
    for (int i = 0; i < children.size(); i++) {
      if (decl.isAnyExt) {
        inside(
            children.get(i),
            new Place(place.depth(), place.name(), place.path() + "/anyExt", false, null));
      } else {
        element(
            children.get(i),
            place.below(name, children.size() > 1 ? "[" + (i + 1) + "]" : "", repeats, type));
      }
    }
  }

  private void value(Place place, String raw, Supplier<Meaning> reader) {
    if (Ciphertexts.isUri(raw)) {
      encrypted(place, EncryptedUri.parse(raw).keyId());
      return;
    }
    String masked = Secrets.hidden(raw);
    if (!masked.equals(raw)) {
      emit(place, State.MASKED, masked);
      return;
    }
    Map<String, @Nullable Object> details = new LinkedHashMap<>();
    details.put("raw", raw);
    Meaning meaning;
    try {
      meaning = reader.get();
    } catch (UnreadableValueException | IllegalArgumentException unfit) {
      out.accept(
          new Shown(place, State.UNREADABLE, "unreadable: " + Words.quote(raw), details, null));
      return;
    }
    details.put("value", meaning.json());
    if (meaning.unit() != null) {
      details.put("unit", meaning.unit());
    }
    out.accept(new Shown(place, State.PLAIN, meaning.words(), details, meaning.value()));
  }

  private void encrypted(Place place, String keyName) {
    String key =
        keyName.isEmpty() ? "a key that is not named" : "the key " + KeyNames.describe(keyName);
    out.accept(
        new Shown(
            place,
            State.ENCRYPTED,
            "encrypted under " + key,
            Collections.singletonMap("keyName", keyName.isEmpty() ? null : keyName),
            null));
  }

  private void unknown(Cursor element, Place place) {
    Extras extras = element.extras();
    Node dressing = element.dressing();
    unknown(
        extras != null ? extras.attributes : dressing != null ? dressing.attributes : List.of(),
        Reading.unknownInside(element),
        place);
  }

  private void unknown(List<Attribute> attributes, List<Node> elements, Place place) {
    attributes.forEach(
        attribute ->
            unknown(
                place.below("@" + attribute.name()),
                attribute.namespace(),
                Secrets.isSecret(attribute.name()),
                attribute.value()));
    for (Node element : elements) {
      Place here = place.below(element.name);
      boolean secret = Secrets.isSecret(element);
      unknown(here, element.namespace, secret, XmlText.trim(element.ownText()));
      if (!secret) {
        unknown(element.attributes, element.children, here);
      }
    }
  }

  private void unknown(Place place, String namespace, boolean secret, String text) {
    out.accept(
        new Shown(
            place,
            secret ? State.MASKED : State.UNKNOWN,
            secret ? "(masked)" : Secrets.hidden(text),
            Map.of("namespace", namespace),
            null));
  }
}

package dev.mcptt.xml.cli.report;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.internal.binding.BoundObjects;
import dev.mcptt.xml.internal.binding.Cursor;
import dev.mcptt.xml.internal.binding.Doubts;
import dev.mcptt.xml.internal.binding.Reading;
import dev.mcptt.xml.internal.codec.Roots;
import dev.mcptt.xml.internal.crypto.KeyNames;
import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.secrecy.Secrets;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.tree.Extras;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.internal.uri.EncryptedUri;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Lists the values of a body. It reads them as the facade does, so it shows what a server would
 * get.
 */
final class ValueWalk {
  private final Consumer<Shown> out;

  private ValueWalk(Consumer<Shown> out) {
    this.out = out;
  }

  static void walk(Body body, Consumer<Shown> out) {
    Cursor root = Cursor.root(Schemas.of(body.kind().id()), body.bound());
    new ValueWalk(out).inside(root, new Line(0, "", "/" + root.decl().name));
  }

  private record Line(int depth, String name, String path) {
    Line below(String child, String index) {
      return new Line(depth + 1, child, path + "/" + Words.shorten(child) + index);
    }
  }

  private void emit(Line place, Shown.State state, String text, JsonObject details) {
    out.accept(new Shown(place.depth, place.name, place.path, state, text, details));
  }

  private void emit(Line place, Shown.State state, String text) {
    emit(place, state, text, new JsonObject());
  }

  private void element(Cursor element, Line place) {
    ElementDecl decl = element.decl();
    Cursor data = Reading.encryptedData(element);
    if (data != null) {
      Cursor info = data.first(data.direct("KeyInfo"));
      Cursor name = info == null ? null : info.first(info.direct("KeyName"));
      encrypted(place, name == null ? "" : Reading.rawText(name));
    } else if (decl.secret) {
      emit(place, Shown.State.MASKED, "(masked)");
      return;
    } else if (decl.wrapper != null || decl.type.text != null) {
      value(
          place,
          Reading.rawText(element),
          json -> Meanings.describe(decl, Reading.text(element), json));
    } else if (BoundObjects.isEmpty(element.bound())) {
      // A supplied one may not have been in the input.
      if (!decl.supplied) {
        emit(place, Shown.State.PLAIN, decl.type.children.isEmpty() ? "present" : "empty");
      }
    } else {
      emit(place, Shown.State.CONTAINER, "");
    }
    inside(element, place);
  }

  private void inside(Cursor element, Line place) {
    ElementDecl decl = element.decl();
    boolean content = decl.wrapper != null;
    for (AttributeDecl attribute : content ? List.<AttributeDecl>of() : decl.type.attributes) {
      String raw = Reading.rawAttribute(element, attribute);
      if (raw != null) {
        value(
            place.below("@" + attribute.name(), ""),
            raw,
            json ->
                Meanings.describe(
                    attribute, requireNonNull(Reading.attribute(element, attribute)), json));
      }
    }
    Extras extras = element.extras();
    if (extras != null && !content && !extras.strayText.isEmpty()) {
      emit(
          place.below("text()", ""),
          Shown.State.UNREADABLE,
          "unreadable: " + Words.quote(extras.strayText) + " stands where no text belongs");
    }
    for (ElementDecl child : content ? List.<ElementDecl>of() : decl.type.children) {
      children(element, child, place);
    }
    Node dressing = element.dressing();
    unknown(
        extras != null ? extras.attributes : dressing != null ? dressing.attributes : List.of(),
        Reading.unknownInside(element),
        place);
  }

  private void children(Cursor parent, ElementDecl decl, Line place) {
    List<Cursor> children = parent.children(decl);
    if (children.isEmpty()) {
      return;
    }
    // The extensions of the other services have the names of MCPTT's.
    String name =
        Roots.sibling(decl.namespace) == null
            ? decl.name
            : parent.schema().prefixes().get(decl.namespace) + ":" + decl.name;
    try {
      Doubts.refuseDoubt(parent, decl);
    } catch (UnreadableValueException doubt) {
      emit(
          place.below(name, ""),
          Shown.State.UNREADABLE,
          "unreadable: " + doubt.finding().message());
      return;
    }
    for (int i = 0; i < children.size(); i++) {
      if (decl.isAnyExt) {
        inside(children.get(i), new Line(place.depth, place.name, place.path + "/anyExt"));
      } else {
        element(children.get(i), place.below(name, children.size() > 1 ? "[" + (i + 1) + "]" : ""));
      }
    }
  }

  private void value(Line place, String raw, Function<JsonObject, String> describe) {
    if (Ciphertexts.isUri(raw)) {
      encrypted(place, EncryptedUri.parse(raw).keyId());
      return;
    }
    String masked = Secrets.hidden(raw);
    if (!masked.equals(raw)) {
      emit(place, Shown.State.MASKED, masked);
      return;
    }
    JsonObject details = new JsonObject();
    try {
      String text = describe.apply(details);
      emit(place, Shown.State.PLAIN, text, details);
    } catch (UnreadableValueException | IllegalArgumentException unfit) {
      JsonObject onlyRaw = new JsonObject();
      onlyRaw.addProperty("raw", raw);
      emit(place, Shown.State.UNREADABLE, "unreadable: " + Words.quote(raw), onlyRaw);
    }
  }

  private void encrypted(Line place, String keyName) {
    JsonObject details = new JsonObject();
    details.addProperty("keyName", keyName.isEmpty() ? null : keyName);
    emit(
        place,
        Shown.State.ENCRYPTED,
        keyName.isEmpty()
            ? "encrypted under a key that is not named"
            : "encrypted under the key " + KeyNames.describe(keyName),
        details);
  }

  private void unknown(List<Attribute> attributes, List<Node> elements, Line place) {
    for (Attribute attribute : attributes) {
      Line here = place.below("@" + attribute.name(), "");
      if (Secrets.isSecret(attribute.name())) {
        emit(here, Shown.State.MASKED, "(masked)");
      } else {
        emit(here, Shown.State.UNKNOWN, Secrets.hidden(attribute.value()));
      }
    }
    for (Node element : elements) {
      Line here = place.below(element.name, "");
      if (Secrets.isSecret(element)) {
        emit(here, Shown.State.MASKED, "(masked)");
      } else {
        emit(here, Shown.State.UNKNOWN, Secrets.hidden(XmlText.trim(element.ownText())));
        unknown(element.attributes, element.children, here);
      }
    }
  }
}

package dev.mcptt.xml.conference;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.lenient.LenientPass;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies a notification to the state held, element by element (RFC 4575 4.6). */
final class Merge {
  // Both bodies are in memory already, so the limits that they were read under have done their job.
  private static final Limits WIDEST =
      Limits.defaults().with(Limit.DEPTH, 512).with(Limit.NUMBER_LENGTH, 1 << 16);

  /** What makes an element of a notification the same as one that is held. */
  private record Identity(String namespace, String name, @Nullable String key)
      implements Comparable<Identity> {
    /** So that keys with one hash code do not make a table slow. */
    @Override
    public int compareTo(Identity other) {
      return (namespace + " " + name + " " + key)
          .compareTo(other.namespace + " " + other.name + " " + other.key);
    }
  }

  private Merge() {}

  /** Changes neither body. */
  static BoundElement of(ConferenceInfo held, ConferenceInfo next) {
    Tree update = Tree.of(next, WIDEST);
    Node merged =
        knownState(update.root()).equals(State.PARTIAL)
            ? change(whole(Tree.of(held, WIDEST).root()), update.root())
            : whole(update.root());
    LenientPass.settle(merged, update.schema(), Findings.forWriting(WIDEST));
    return new Tree(BodyKind.CONFERENCE_INFO, merged).toBody().bound();
  }

  /** An element that has no place for a state is always given whole. */
  static State stateOf(Node node) {
    String state =
        node.decl != null
                && node.decl.type.attributes.stream()
                    .anyMatch(known -> known.name().equals("state"))
            ? node.attribute("state")
            : null;
    return state == null ? State.FULL : State.of(state);
  }

  /** The attribute that tells an element from its siblings (RFC 4575 4.5), if one does. */
  static @Nullable String keyAttribute(Node node) {
    return switch (node.name) {
      case "user", "endpoint" -> "entity";
      case "media" -> "id";
      case "entry" -> requireNonNull(node.parent).name.equals("sidebars-by-val") ? "entity" : null;
      default -> null;
    };
  }

  private static State knownState(Node node) {
    State state = stateOf(node);
    if (!state.isKnown()) {
      throw Code.SCHEMA_UNKNOWN_VALUE.unreadable(
          Words.path(node) + "/@state",
          "is " + Words.quote(state.text()) + "; expected full, partial or deleted");
    }
    return state;
  }

  /** Makes an element that stands by itself: nothing in it is partial or deleted. */
  private static Node whole(Node node) {
    if (node.decl != null) {
      node.removeChildren(child -> knownState(child).equals(State.DELETED));
      node.children.forEach(Merge::whole);
      if (stateOf(node).equals(State.PARTIAL)) {
        node.setAttribute("state", State.FULL.text());
      }
    }
    return node;
  }

  private static Node change(Node held, Node update) {
    Map<Identity, List<Node>> children = byIdentity(held);
    byIdentity(update)
        .forEach(
            (identity, given) -> {
              if (given.get(0).decl == null) {
                given.forEach(unknown -> refuseIfMisplaced(unknown, update));
                children.put(identity, given);
              } else if (identity.key == null && keyAttribute(given.get(0)) != null) {
                throw Code.SCHEMA_MISSING.unreadable(
                    Words.path(given.get(0)),
                    "has no key, so the change could mean any of those held (RFC 4575 4.5)");
              } else if (given.size() > 1 && identity.key != null) {
                throw givenTwice(given.get(1));
              } else {
                given.forEach(child -> changeChild(children, identity, child));
              }
            });
    held.children = List.of();
    // Unknown elements are shared with other bodies, and must stay untouched.
    children.values().stream()
        .flatMap(List::stream)
        .forEach(
            child -> {
              if (child.decl == null) {
                held.share(child);
              } else {
                held.add(child);
              }
            });
    update.removeAttributes(
        attribute -> attribute.namespace().isEmpty() && attribute.name().equals("state"));
    held.removeAttributes(old -> update.attribute(old.namespace(), old.name()) != null);
    held.addAttributes(update.attributes);
    held.text += update.text;
    held.faults =
        Stream.concat(held.faults.stream(), update.faults.stream())
            .collect(Collectors.toUnmodifiableSet());
    return held;
  }

  /** A change that stands in the wrong place would be lost, and the state then be wrong. */
  private static void refuseIfMisplaced(Node unknown, Node parent) {
    BodySchema schema = Schemas.of(BodyKind.CONFERENCE_INFO.id());
    Node lost =
        parent.declared().type.admits(unknown.namespace)
            ? null
            : unknown.firstOwn(schema, schema.names()::contains);
    if (lost != null) {
      throw Code.SCHEMA_UNKNOWN_ELEMENT.unreadable(
          Words.path(parent), "holds " + Words.tag(lost) + " in a place where it cannot be read");
    }
  }

  private static UnreadableValueException givenTwice(Node node) {
    return Code.SCHEMA_CONFLICT.unreadable(
        Words.path(node), "is given twice, so the change has no one meaning");
  }

  private static void changeChild(
      Map<Identity, List<Node>> children, Identity identity, Node update) {
    List<Node> held = children.getOrDefault(identity, List.of());
    State state = knownState(update);
    if (update.is(Node.CONFLICT) || (state.equals(State.PARTIAL) && held.size() > 1)) {
      throw givenTwice(update);
    }
    if (state.equals(State.DELETED)) {
      children.remove(identity);
    } else {
      children.put(
          identity,
          List.of(
              state.equals(State.PARTIAL) && !held.isEmpty()
                  ? change(held.get(0), update)
                  : whole(update)));
    }
  }

  private static Map<Identity, List<Node>> byIdentity(Node parent) {
    Map<Identity, List<Node>> children = new LinkedHashMap<>();
    for (Node child : parent.children) {
      children
          .computeIfAbsent(
              new Identity(child.namespace, child.name, key(child)), unused -> new ArrayList<>(1))
          .add(child);
    }
    return children;
  }

  /**
   * Users, endpoints and sidebars go by their entity, media by their ID, addresses by their URI.
   */
  private static @Nullable String key(Node node) {
    if (node.decl == null || !node.decl.repeats) {
      return null;
    }
    Node uri = node.find("uri");
    String key =
        uri != null ? uri.text : node.attribute(requireNonNullElse(keyAttribute(node), "entity"));
    if (key != null && Ciphertexts.isUri(key)) {
      throw Code.PROTECTION_ENCRYPTED.unreadable(
          Words.path(node),
          "has an encrypted identity, which matches no other; unprotect the body first");
    }
    return key;
  }
}

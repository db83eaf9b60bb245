package dev.mcptt.xml.body;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.internal.binding.Cursor;
import dev.mcptt.xml.internal.binding.Doubts;
import dev.mcptt.xml.internal.binding.Reading;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.tree.Node;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** A key for an element that no schema describes. */
final class VendorKey<T> extends Key<BoundElement, T> {
  private final QName name;

  VendorKey(QName name, ValueType<T> type) {
    super(BoundElement.class, type);
    UnknownElement.check(name, "");
    if (!type.isText()) {
      throw new IllegalArgumentException(
          "a vendor key needs a type that is written as text; use addUnknown for other elements");
    }
    this.name = name;
  }

  @Override
  public String path() {
    return name.toString();
  }

  @Override
  PathKey<BoundElement, T> declared() {
    throw new IllegalArgumentException(name + " is a vendor's element, which has only text");
  }

  private boolean names(Node node) {
    return node.name.equals(name.getLocalPart()) && node.namespace.equals(name.getNamespaceURI());
  }

  private Stream<Node> nodes(Cursor scope) {
    UnknownContent.holders(scope).forEach(Doubts::refuseIfCopied);
    return UnknownContent.elements(scope).filter(this::names);
  }

  @Override
  List<T> getAll(Cursor scope) {
    List<T> values = nodes(scope).map(node -> read(node, scope.path() + "/" + node.name)).toList();
    if (values.isEmpty()) {
      UnknownContent.holders(scope).forEach(Doubts::refuseIfEncrypted);
    }
    return values;
  }

  private T read(Node node, String path) {
    if (Ciphertexts.isUri(node.text)) {
      throw Reading.encrypted(path);
    }
    if (!node.children.isEmpty()) {
      throw Code.SCHEMA_INVALID_VALUE.unreadable(
          path, "holds elements, not text; see unknownElements");
    }
    try {
      return type.parse(node.text);
    } catch (IllegalArgumentException unfit) {
      throw Code.SCHEMA_INVALID_VALUE.unreadable(path, "cannot be read: " + unfit.getMessage());
    }
  }

  @Override
  List<String> rawTexts(Cursor scope) {
    return nodes(scope).map(Node::ownText).toList();
  }

  @Override
  List<Spot> present(Cursor scope) {
    return List.of();
  }

  @Override
  boolean mayBeInCiphertext(Cursor scope) {
    return nodes(scope).findAny().isEmpty()
        ? UnknownContent.holders(scope).anyMatch(Reading::holdsCiphertext)
        : nodes(scope)
            .anyMatch(node -> Ciphertexts.isUri(node.text) || Ciphertexts.holdsData(node));
  }

  @Override
  void set(Cursor scope, T value) {
    Node fresh = checked(scope, value);
    nodes(scope)
        .findFirst()
        .ifPresent(
            old -> {
              fresh.addAttributes(old.attributes);
              fresh.scope = old.scope;
            });
    remove(scope);
    UnknownContent.add(scope, fresh);
  }

  @Override
  void setAll(Cursor scope, List<T> values) {
    List<Node> fresh = values.stream().map(value -> checked(scope, value)).toList();
    remove(scope);
    fresh.forEach(node -> UnknownContent.add(scope, node));
  }

  @Override
  void add(Cursor scope, T value) {
    UnknownContent.add(scope, checked(scope, value));
  }

  private Node checked(Cursor scope, T value) {
    Node node = UnknownElement.of(name, type.format(value)).node();
    UnknownContent.requirePlace(scope, node);
    return node;
  }

  @Override
  void remove(Cursor scope) {
    UnknownContent.holders(scope).forEach(Doubts::refuseIfCopied);
    UnknownContent.holders(scope).forEach(Doubts::refuseIfEncrypted);
    UnknownContent.removeIf(scope, this::names);
  }
}

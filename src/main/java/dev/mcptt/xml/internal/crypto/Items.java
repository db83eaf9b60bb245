package dev.mcptt.xml.internal.crypto;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.declaration.Annotation;
import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.declaration.Primitive;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.internal.uri.SipUri;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The elements and attributes that a sender encrypts: {@code emergency-ind}, {@code entry/@uri}.
 */
public final class Items {
  private static final Map<BodyKind, Items> STANDARD = new ConcurrentHashMap<>();

  private static final Pattern IDENTITY = Pattern.compile("(?i)\\b(?:sips?|tel):");

  private final Set<String> names;
  private final boolean standard;

  private Items(Collection<String> names, boolean standard) {
    this.names = Set.copyOf(names);
    this.standard = standard;
  }

  public static Items chosen(Collection<String> names) {
    return new Items(names, false);
  }

  public static Items standard(BodyKind kind) {
    return STANDARD.computeIfAbsent(
        kind, unused -> new Items(of(Schemas.of(kind.id()), true), true));
  }

  /**
   * The names of the items of a schema that can be encrypted, or only of those that the standard
   * names.
   */
  public static Set<String> of(BodySchema schema, boolean standardOnly) {
    Set<String> names = new TreeSet<>();
    for (ElementDecl decl : schema.declarations()) {
      if (decl.wrapper != null && (decl.encryptable || !standardOnly)) {
        names.add(decl.name);
      }
      for (AttributeDecl attribute : decl.type.attributes) {
        boolean possible =
            !decl.namespace.startsWith("http://www.w3.org/")
                && (attribute.type().primitive() == Primitive.URI
                    || (attribute.type().isFreeText() && attribute.name().matches("id|entity")));
        if (attribute.encryptable() || (possible && !standardOnly)) {
          names.add(decl.name + "/@" + attribute.name());
        }
      }
    }
    return names;
  }

  public boolean isEmpty() {
    return names.isEmpty();
  }

  public boolean has(String name) {
    return names.contains(name);
  }

  /** Tells whether an element is an item whose value is not encrypted. */
  boolean isClear(Node node) {
    return node.declared().wrapper != null
        && names.contains(node.name)
        && node.encryptedData() == null
        && !node.isBelowClear()
        && !Ciphertexts.isUri(ProseReport.text(node));
  }

  /**
   * Tells the same of an attribute. One that conflicts with the declared one has kept its own
   * spelling.
   */
  boolean isClear(Node node, Attribute attribute) {
    if (node.declared().wrapper != null) {
      return false;
    }
    String name = node.name + "/@" + attribute.name();
    AttributeDecl decl = node.declared().type.attribute(attribute);
    // The ID of a tuple may be an identity, or a mere label.
    boolean isLabel =
        standard
            && decl != null
            && decl.name().equals("id")
            && decl.type().primitive() != Primitive.URI
            && !SipUri.hasScheme(XmlText.trim(attribute.value()));
    return (names.contains(name) || (!node.faults.isEmpty() && hasInAnyCase(name)))
        && !isLabel
        && !Ciphertexts.isUri(attribute.value());
  }

  /**
   * Refuses a normalised tree with an item in the clear, unless the standard leaves that item to
   * the sender.
   */
  public void requireEncrypted(Tree tree) {
    tree.root()
        .visitKnown(
            node -> {
              boolean optional =
                  standard && node.declared().annotation.hint("encryptable").equals("optional");
              Node clear =
                  (isClear(node) && !optional)
                          || node.attributes.stream()
                              .anyMatch(attribute -> isClear(node, attribute))
                      ? node
                      : firstClearStray(node, tree.schema());
              if (clear != null) {
                throw Findings.refusal(
                    Code.PROTECTION_NOT_ENCRYPTED,
                    clear,
                    Words.tag(clear)
                        + " has a value in the clear, and encryption is required (TS 24.379 4.8, 7.3.1A)");
              }
            });
  }

  /**
   * The names of the identities in a normalised tree that are not encrypted, and that no item
   * covers.
   */
  public Set<String> identitiesLeftClear(Tree tree) {
    Set<String> left = new TreeSet<>();
    tree.root()
        .visitKnown(
            node -> {
              if (isIdentity(node.declared().annotation) && node.encryptedData() == null) {
                left.add(node.name);
              }
              for (int i = 0; i < node.attributes.size(); i++) {
                AttributeDecl decl = node.declared().type.attribute(node.attributes.get(i));
                if (decl != null
                    && isIdentity(decl.annotation())
                    && !Ciphertexts.isUri(node.attributes.get(i).value())) {
                  left.add(node.name + "/@" + decl.name());
                }
              }
              if (holdsStrayUri(node, tree.schema())) {
                left.add(node.name + " (a URI in no place of the schema)");
              }
            });
    return left;
  }

  /** Looks at the text, attributes and children that are neither the schema's nor a vendor's. */
  private static boolean holdsStrayUri(Node node, BodySchema schema) {
    ElementType type = node.decl == null ? null : node.decl.type;
    if (type != null && type.verbatim) {
      return false;
    }
    boolean holds = (type == null || type.text == null) && isClearUri(node.text);
    for (int i = 0; i < node.attributes.size() && !holds; i++) {
      Attribute attribute = node.attributes.get(i);
      holds =
          (type == null || type.attribute(attribute) == null)
              && schema.mayBeOwn(attribute.namespace())
              && isClearUri(attribute.value());
    }
    for (int i = 0; i < node.children.size() && !holds; i++) {
      Node child = node.children.get(i);
      holds =
          child.decl == null && schema.mayBeOwn(child.namespace) && holdsStrayUri(child, schema);
    }
    return holds;
  }

  private static boolean isClearUri(String text) {
    return !text.isEmpty() && IDENTITY.matcher(text).find() && !Ciphertexts.isUri(text);
  }

  private static boolean isIdentity(Annotation annotation) {
    return annotation.hints().containsKey("identity");
  }

  /** The first clear item inside the unknown children of an element, outside a vendor's. */
  @Nullable Node firstClearStray(Node node, BodySchema schema) {
    for (int i = 0; i < node.children.size(); i++) {
      Node child = node.children.get(i);
      if (child.decl == null && schema.mayBeOwn(child.namespace) && !node.isBelowClear()) {
        Node found = isClearStray(child) ? child : firstClearStray(child, schema);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private boolean isClearStray(Node unknown) {
    boolean holdsOnlyCiphertext =
        unknown.children.size() == 1
            && unknown.encryptedData() != null
            && XmlText.isBlank(unknown.ownText());
    return (hasInAnyCase(unknown.name) && !holdsOnlyCiphertext)
        || unknown.attributes.stream()
            .anyMatch(
                attribute ->
                    hasInAnyCase(unknown.name + "/@" + attribute.name())
                        && !Ciphertexts.isUri(attribute.value()));
  }

  private boolean hasInAnyCase(String name) {
    return names.stream().anyMatch(name::equalsIgnoreCase);
  }
}

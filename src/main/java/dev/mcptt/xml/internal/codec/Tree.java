package dev.mcptt.xml.internal.codec;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.binding.Binding;
import dev.mcptt.xml.internal.binding.JaxbPresence;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.io.Characters;
import dev.mcptt.xml.internal.io.Layout;
import dev.mcptt.xml.internal.io.MediaType;
import dev.mcptt.xml.internal.io.TreeReader;
import dev.mcptt.xml.internal.io.TreeWriter;
import dev.mcptt.xml.internal.lenient.LenientPass;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.rules.Release;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.internal.schema.XsdValidation;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.limit.Limits;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A body as a tree of elements, between its octets and its objects. */
public record Tree(BodyKind kind, Node root) {
  /** The tree as it is written, not yet normalised. */
  public static Tree parse(
      TreeReader reader, byte[] bytes, @Nullable String contentType, Findings findings) {
    MediaType label = contentType == null ? null : MediaType.parse(contentType);
    Node root = reader.read(bytes, label == null ? null : label.parameter("charset"), findings);
    return of(root, label, findings);
  }

  public static Tree parse(TreeReader reader, String text, Findings findings) {
    Node root = reader.read(Characters.of(text, findings));

    return of(root, null, findings);
  }

  /** For a tree without a label: as the service that is asked for, if its root fits that too. */
  public Tree preferring(Class<? extends Body> type) {
    return type.isAssignableFrom(Kind.of(kind).facade)
        ? this
        : Roots.candidates(root).stream()
            .filter(
                other ->
                    Kind.of(other).facade == type && other.namespace().equals(kind.namespace()))
            .map(other -> new Tree(other, root))
            .findFirst()
            .orElse(this);
  }

  /** The normalised tree of a body; refuses a fault that the body was not read with. */
  public static Tree of(Body body, Limits limits) {
    BodySchema schema = Schemas.of(body.kind().id());
    Node root = binding(Kind.of(body.kind())).toTree(body.bound(), schema, limits);
    LenientPass.settle(root, schema, Findings.forWriting(limits));
    return new Tree(body.kind(), root);
  }

  public BodySchema schema() {
    return Schemas.of(kind.id());
  }

  public Tree copy() {
    return new Tree(kind, root.copy());
  }

  private static Tree of(Node root, @Nullable MediaType label, Findings findings) {
    if (root.name.equalsIgnoreCase("EncryptedData")) {
      throw Findings.refusal(
          Code.PROTECTION_ENCRYPTED,
          root,
          "the document is encrypted as a whole (TS 33.180 9.3.2), which is not supported; the peer must encrypt each value by itself, as TS 24.379 6.6.2 says");
    }
    return new Tree(Roots.require(root, label, findings), root);
  }

  public void normalise(Findings findings) {
    LenientPass.read(root, schema(), findings);
  }

  /** Drops the prefixes that a normalised tree was read with, as binding it would. */
  public void forgetPrefixes() {
    root.visitKnown(node -> node.scope = node.needsScope() ? node.scope : null);
  }

  /** Adds what only full validation finds. The tree is normalised. */
  public void validate(Findings findings, OptionalInt release) {
    XsdValidation.of(kind.id()).check(root, findings);
    Kind.of(kind).check(root, findings);
    if (release.isPresent()) {
      new Release(release.getAsInt()).check(root, findings);
    }
  }

  /** The tree is normalised, and is not changed afterwards, since the body shares parts of it. */
  public Body toBody() {
    Kind definition = Kind.of(kind);
    return definition.wrap(binding(definition).toBound(root, schema()));
  }

  public <T extends Body> T toBody(Class<T> type) {
    require(type);
    return type.cast(toBody());
  }

  /** Refuses a body of another class. */
  public void require(Class<? extends Body> type) {
    Class<? extends Body> actual = Kind.of(kind).facade;
    if (!type.isAssignableFrom(actual)) {
      throw Code.XML_WRONG_KIND.refusal(
          root.line,
          root.column,
          "the body is "
              + kind.id()
              + " ("
              + actual.getSimpleName()
              + "), not the "
              + type.getSimpleName()
              + " that was asked for");
    }
  }

  private static Binding binding(Kind definition) {
    JaxbPresence.require();
    return Binding.of(definition.bound);
  }

  public byte[] write(Layout layout, Limits limits) {
    return TreeWriter.document(root, schema(), layout, limits);
  }
}

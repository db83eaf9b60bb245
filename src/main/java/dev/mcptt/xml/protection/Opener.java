package dev.mcptt.xml.protection;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.codec.Codec;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.crypto.Decryptor;
import dev.mcptt.xml.internal.io.Layout;
import dev.mcptt.xml.internal.mime.MimeBody;
import dev.mcptt.xml.internal.mime.MimePart;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.LimitBreach;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Verifies and decrypts under the keys of one hop. */
final class Opener {
  private final Function<String, Optional<HopKeys>> keys;

  /** The function finds keys by their name. */
  Opener(Function<String, Optional<HopKeys>> keys) {
    this.keys = keys;
  }

  MimeBody unprotect(MimeBody received, boolean required) {
    verify(received, required);
    return open(received);
  }

  void verify(MimeBody received, boolean required) {
    try {
      Verifier.verify(received, keys, required);
    } catch (McpttXmlException refused) {
      throw ProtectionException.verifying(refused.finding());
    }
    new UriBodies(
            inner -> {
              verify(inner, required);
              return inner;
            },
            Opener::refusesMessage)
        .inReferTo(received);
  }

  Body decrypt(Body body, Codec codec) {
    Findings findings = Findings.forReading(codec.limits());
    Tree tree =
        Tree.parse(
            codec.reader(),
            Tree.of(body, codec.limits()).write(Layout.COMPACT, codec.limits()),
            null,
            findings);
    return open(tree, MimeBody.empty(codec), findings) ? tree.toBody() : body.copy();
  }

  /** Decrypts a tree as it was parsed, and returns whether anything was encrypted. */
  boolean decrypt(Tree tree, Codec codec) {
    return new Decryptor(name -> keys.apply(name).map(found -> found.encryption), codec)
        .decrypt(tree);
  }

  private MimeBody open(MimeBody verified) {
    return new UriBodies(this::open, Opener::refusesMessage)
        .inReferTo(verified.map(part -> cleared(part, verified)));
  }

  /** Returns null for signatures, which do not hold over what is decrypted. */
  private @Nullable MimePart cleared(MimePart part, MimeBody container) {
    if (XmlSecurity.holdsSignatures(part)) {
      return null;
    }
    if (part.kind().isEmpty()) {
      return part;
    }
    Codec codec = container.codec();
    Findings findings = Findings.forReading(codec.limits());
    Tree tree;
    try {
      tree = Tree.parse(codec.reader(), part.plain(), part.contentType(), findings);
      if (!open(tree, container, findings)) {
        return part;
      }
    } catch (McpttXmlException refused) {
      if (refusesMessage(refused)) {
        throw refused;
      }
      return part;
    }
    // The tree spares the reader a second parse, unless a finding has to give its place in the new
    // octets.
    boolean keepTree = findings.list().isEmpty() && !codec.strict() && !codec.layout().bareValues();
    return part.withContent(tree.kind().mediaType(), codec.write(tree))
        .takenByItsLabel(keepTree ? tree : null);
  }

  /**
   * Decrypts a tree as it was parsed, and the bodies in its URIs. Returns whether anything changed;
   * the tree is then normalised.
   */
  private boolean open(Tree tree, MimeBody container, Findings findings) {
    boolean changed;
    try {
      changed = decrypt(tree, container.codec());
      if (!changed && tree.kind() != BodyKind.RESOURCE_LISTS) {
        return false;
      }
      tree.normalise(findings);
    } catch (McpttXmlException refused) {
      throw ProtectionException.decrypting(refused.finding());
    }
    tree.forgetPrefixes();
    // The signature over a list covers the bodies in its URIs.
    return new UriBodies(inner -> unprotect(inner, false), Opener::refusesMessage)
            .inEntries(tree, container)
        || changed;
  }

  /** Any other reason why a part cannot be read spoils only that part. */
  private static boolean refusesMessage(McpttXmlException refused) {
    return refused instanceof ProtectionException || LimitBreach.is(refused.finding());
  }
}

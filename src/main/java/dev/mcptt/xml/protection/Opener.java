package dev.mcptt.xml.protection;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.codec.Codec;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.crypto.Decryptor;
import dev.mcptt.xml.internal.io.Layout;
import dev.mcptt.xml.internal.mime.Headers;
import dev.mcptt.xml.internal.mime.MimeBody;
import dev.mcptt.xml.internal.mime.MimePart;
import dev.mcptt.xml.internal.mime.UriBodies;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.LimitBreach;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.uri.SipUri;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Verifies and decrypts one message or body. */
final class Opener {
  private final Settings settings;
  private final List<Finding> findings = new ArrayList<>(0);

  Opener(Settings settings) {
    this.settings = settings;
  }

  MimeBody unprotect(MimeBody received) {
    return XmlSecurity.withFindings(unprotect(received, settings.requiresSignatures), findings);
  }

  private MimeBody unprotect(MimeBody received, boolean required) {
    MimeBody body = withClearTarget(received);
    verify(body, required);
    return open(body);
  }

  /** No signature covers Refer-To, so a body inside its ciphertext is verified once it is out. */
  private MimeBody withClearTarget(MimeBody body) {
    try {
      return body.referToUri()
          .map(SipUri::toString)
          .filter(Ciphertexts::isUri)
          .map(
              uri ->
                  body.withReferTo(
                      SipUri.parse(decryptor(body.codec()).decrypt(Headers.REFER_TO, uri))))
          .orElse(body);
    } catch (McpttXmlException refused) {
      throw ProtectionException.decrypting(refused.finding());
    } catch (IllegalArgumentException noHeader) {
      throw ProtectionException.decrypting(
          Code.PROTECTION_DECRYPTION.of(
              Grade.UNREADABLE, "the plaintext of Refer-To cannot stand in a header"));
    }
  }

  void verify(MimeBody received, boolean required) {
    try {
      findings.addAll(Verifier.verify(received, settings, required));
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
    Findings found = Findings.forReading(codec.limits());
    Tree tree =
        Tree.parse(
            codec.reader(),
            Tree.of(body, codec.limits()).write(Layout.COMPACT, codec.limits()),
            null,
            found);
    return open(tree, MimeBody.empty(codec), found) ? tree.toBody() : body.copy();
  }

  /** Decrypts a tree as it was parsed, and returns whether anything was encrypted. */
  boolean decrypt(Tree tree, Codec codec) {
    if (settings.requiresEncryption) {
      Tree asSent = tree.copy();
      asSent.normalise(Findings.forReading(codec.limits()));
      settings.itemsOf(tree.kind()).requireEncrypted(asSent);
    }
    return decryptor(codec).decrypt(tree);
  }

  private Decryptor decryptor(Codec codec) {
    return new Decryptor(
        name -> settings.keys(name).stream().map(keys -> keys.encryption).toList(), codec);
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
    // A label such as application/xml may hide a wholly encrypted body of ours.
    if (part.kind().isEmpty() && !part.mediaType().endsWith("/xml")) {
      return part;
    }
    Codec codec = container.codec();
    Findings found = Findings.forReading(codec.limits());
    Tree tree;
    try {
      tree = Tree.parse(codec.reader(), part.plain(), part.contentType(), found);
      if (!open(tree, container, found)) {
        return part;
      }
    } catch (McpttXmlException refused) {
      if (refused.finding().code().equals(Code.PROTECTION_ENCRYPTED.id)) {
        throw ProtectionException.decrypting(refused.finding());
      }
      if (refusesMessage(refused)) {
        throw refused;
      }
      return part;
    }
    // The tree spares the reader a second parse, unless a finding has to give its place in the new
    // octets.
    boolean flawless = found.list().isEmpty() && !codec.strict() && !codec.layout().bareValues();
    return part.written(tree.kind(), codec.write(tree), new MimePart.Source(tree, flawless));
  }

  /**
   * Decrypts a tree as it was parsed, and the bodies in its URIs. Returns whether anything changed;
   * the tree is then normalised.
   */
  private boolean open(Tree tree, MimeBody container, Findings found) {
    boolean changed;
    try {
      changed = decrypt(tree, container.codec());
      if (!changed && tree.kind() != BodyKind.RESOURCE_LISTS) {
        return false;
      }
      tree.normalise(found);
    } catch (McpttXmlException refused) {
      throw ProtectionException.decrypting(refused.finding());
    }
    tree.forgetPrefixes();
    // A body in an entry may lack signatures of its own, as from version 0.2.0. That of the list
    // covers it.
    return new UriBodies(inner -> unprotect(inner, false), Opener::refusesMessage)
            .inEntries(tree, container)
        || changed;
  }

  /** Any other reason why a part cannot be read spoils only that part. */
  private static boolean refusesMessage(McpttXmlException refused) {
    return refused instanceof ProtectionException || LimitBreach.is(refused.finding());
  }
}

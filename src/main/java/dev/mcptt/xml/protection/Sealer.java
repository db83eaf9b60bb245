package dev.mcptt.xml.protection;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.codec.Codec;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.crypto.Encryptor;
import dev.mcptt.xml.internal.crypto.Items;
import dev.mcptt.xml.internal.mime.MimeBody;
import dev.mcptt.xml.internal.mime.MimePart;
import dev.mcptt.xml.internal.mime.UriBodies;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Encrypts and signs one message or body. */
final class Sealer {
  private final Settings settings;
  private final Codec codec;
  private final Encryptor encryptor;
  private final List<Finding> findings = new ArrayList<>(0);

  Sealer(Settings settings, Codec codec) {
    this.settings = settings;
    this.codec = codec;
    this.encryptor =
        new Encryptor(
            settings.current.encryption,
            settings.current.id(),
            settings.legacyUris,
            codec.limits());
  }

  Body encrypt(Body body) {
    Tree tree = Tree.of(body, codec.limits());
    encrypt(tree, MimeBody.empty(codec), false);
    return tree.toBody();
  }

  MimeBody protect(MimeBody clear) {
    MimeBody result = protect(clear, settings.signs);
    int size = result.root().length();
    int usual = Limits.defaults().get(Limit.BYTES);
    if (size > usual) {
      findings.add(
          Code.LIMIT_BYTES.of(
              Grade.WARNING,
              "the protected body has "
                  + size
                  + " bytes, and a receiver with the default limits refuses more than "
                  + usual));
    }
    return XmlSecurity.withFindings(result, findings);
  }

  private MimeBody protect(MimeBody clear, boolean sign) {
    XmlSecurity.refuseIfPartsMayBeHidden(clear);
    MimeBody result =
        clear.map(
            part -> XmlSecurity.holdsSignatures(part) ? null : sealedOrDropped(part, clear, sign));
    result = inUris(sign).inReferTo(result);
    return sign ? Signer.sign(result, settings.current) : result;
  }

  /** A body in a URI has signatures of its own (TS 24.379 6.6.3.1). */
  private UriBodies inUris(boolean sign) {
    return new UriBodies(
        inner -> {
          MimeBody result = protect(inner, sign);
          encryptor.count(2 * result.root().length());
          return result;
        },
        unreadable -> true);
  }

  private @Nullable MimePart sealedOrDropped(MimePart part, MimeBody container, boolean sign) {
    BodyKind kind = part.kind().orElse(null);
    if (kind == null) {
      if (part.isXml() || part.isNotChecked()) {
        leftClear(
            part,
            (part.sibling() == null ? "is" : "belongs to " + part.sibling() + " and is")
                + " not read, so whatever it holds stays in the clear");
      }
      return part;
    }
    try {
      return sealed(part, container, sign);
    } catch (McpttXmlException refused) {
      if (settings.droppable.contains(kind)) {
        warn(
            Code.PROTECTION_PART_DROPPED,
            part,
            "was left out, because it cannot be protected: " + refused.finding().message());
        return null;
      }
      if (!settings.itemsOf(kind).isEmpty()
          || part.isEncoded()
          || refused.finding().code().startsWith("protection.")) {
        throw refused;
      }
      leftClear(part, "cannot be read, so whatever it holds stays in the clear");
      return part;
    }
  }

  private MimePart sealed(MimePart part, MimeBody container, boolean sign) {
    Tree tree = part.editableTree(codec);
    boolean changed = encrypt(tree, container, sign);
    Set<String> left = settings.itemsOf(tree.kind()).identitiesLeftClear(tree);
    if (!left.isEmpty()) {
      leftClear(
          part,
          "has identities that the standard does not encrypt, in "
              + String.join(", ", left)
              + " (TS 24.379 4.8)");
    }
    MimePart sealed = changed ? part.written(tree.kind(), codec.write(tree), null) : part;
    return sign ? Signer.withContentId(sealed) : sealed;
  }

  /** Returns whether anything changed. */
  private boolean encrypt(Tree tree, MimeBody container, boolean sign) {
    Items items = settings.itemsOf(tree.kind());
    int before = findings.size();
    boolean changed = inUris(sign).inEntries(tree, container);
    if (items.has("entry/@uri")) {
      // The URI is then encrypted as a whole, which leaves nothing in it clear.
      findings
          .subList(before, findings.size())
          .removeIf(finding -> finding.code().equals(Code.PROTECTION_LEFT_CLEAR.id));
    }
    return encryptor.encrypt(tree, items) || changed;
  }

  private void leftClear(MimePart part, String why) {
    warn(Code.PROTECTION_LEFT_CLEAR, part, why);
  }

  private void warn(Code code, MimePart part, String what) {
    findings.add(
        code.at(
            Grade.WARNING,
            part.line(),
            1,
            "",
            "the part " + Words.quote(part.mediaType()) + " " + what));
  }
}

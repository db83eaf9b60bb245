package dev.mcptt.xml.protection;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.internal.codec.Codec;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.crypto.Encryptor;
import dev.mcptt.xml.internal.crypto.Items;
import dev.mcptt.xml.internal.mime.MimeBody;
import dev.mcptt.xml.internal.mime.MimePart;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Encrypts and signs under the keys of one hop. */
final class Sealer {
  private final HopKeys current;
  // Null for the standard's.
  private final @Nullable Set<String> items;

  Sealer(HopKeys current, @Nullable Set<String> items) {
    this.current = current;
    this.items = items;
  }

  Body encrypt(Body body, Codec codec) {
    Tree tree = Tree.of(body, codec.limits());
    encrypt(tree, MimeBody.empty(codec), new ArrayList<>());
    return tree.toBody();
  }

  MimeBody protect(MimeBody clear, boolean sign) {
    List<Finding> leftClear = new ArrayList<>(0);
    return protect(clear, sign, leftClear).withFindings(leftClear);
  }

  private MimeBody protect(MimeBody clear, boolean sign, List<Finding> leftClear) {
    XmlSecurity.refuseIfPartsMayBeHidden(clear);
    for (Finding unread : clear.findings()) {
      if (unread.code().equals(Code.MIME_NOT_CHECKED.id)) {
        leftClear.add(leftClear(unread));
      }
    }
    MimeBody result =
        XmlSecurity.withoutSignatures(clear).map(part -> sealed(part, clear, sign, leftClear));
    // No signature of the message covers a header, so this body gets its own.
    result =
        new UriBodies(inner -> protect(inner, sign, leftClear), unreadable -> true)
            .inReferTo(result);
    return sign ? Signer.sign(result, current) : result;
  }

  private MimePart sealed(
      MimePart part, MimeBody container, boolean sign, List<Finding> leftClear) {
    BodyKind kind = part.kind().orElse(null);
    if (kind == null || (itemsOf(kind).isEmpty() && !part.isEncoded())) {
      return part;
    }
    Codec codec = container.codec();
    Tree tree = part.read(codec, Findings.forReading(codec.limits())).copy();
    tree.forgetPrefixes();
    if (!encrypt(tree, container, leftClear)) {
      return part;
    }
    MimePart sealed = part.withContent(kind.mediaType(), codec.write(tree));
    return (sign ? Signer.withContentId(sealed) : sealed).takenByItsLabel(null);
  }

  /** Returns whether anything changed. */
  private boolean encrypt(Tree tree, MimeBody container, List<Finding> leftClear) {
    Set<String> chosen = itemsOf(tree.kind());
    // A URI that is encrypted as a whole leaves nothing in it clear.
    List<Finding> visible = chosen.contains("entry/@uri") ? new ArrayList<>() : leftClear;
    boolean inUris =
        new UriBodies(inner -> protect(inner, false, visible), unreadable -> true)
            .inEntries(tree, container);
    return new Encryptor(current.encryption, current.id(), chosen, container.codec().limits())
            .encrypt(tree)
        || inUris;
  }

  private static Finding leftClear(Finding unread) {
    return Code.PROTECTION_LEFT_CLEAR.at(
        Grade.WARNING,
        unread.line(),
        unread.column(),
        "",
        "not encrypted, so whatever it holds in the clear stays so: " + unread.message());
  }

  private Set<String> itemsOf(BodyKind kind) {
    return items != null ? items : Items.standard(kind);
  }
}

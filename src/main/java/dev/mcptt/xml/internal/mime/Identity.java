package dev.mcptt.xml.internal.mime;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.codec.Roots;
import dev.mcptt.xml.internal.io.Encodings;
import dev.mcptt.xml.internal.io.MediaType;
import dev.mcptt.xml.internal.io.TreeReader;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.syntax.Lines;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a part is. The root element decides, so that a wrong label cannot hide a body.
 *
 * @param byRoot whether the root element gave the kind, and not the label alone
 * @param sibling the other service that it belongs to, if it is of no kind
 * @param fault why the root element of what starts as XML could not be read
 */
record Identity(
    @Nullable BodyKind kind, boolean byRoot, @Nullable String sibling, @Nullable Finding fault) {
  static final Identity NONE = new Identity(null, false, null, null);

  // The size was checked when the part was parsed.
  private static final Limits ANY_SIZE = Limits.defaults().with(Limit.BYTES, Integer.MAX_VALUE / 4);
  private static final TreeReader READER = new TreeReader(ANY_SIZE);
  private static final Set<String> USERS_DATA =
      Set.of("application/vnd.3gpp.mcdata-payload", "application/vnd.3gpp.mcdata-signalling");

  static Identity of(MediaType label, Octets content) {
    if (isUsersData(label) || content.fault() != null || !startsAsXml(content.plain())) {
      return byLabel(label, null);
    }
    try {
      Node root = READER.readRoot(content.plain(), label.parameter("charset"), unheard());
      BodyKind found = Roots.find(root, label);
      // Under a label that is not XML's a document is only quoted, and no sender signs it.
      if (found != null && (label.isXml() || !Roots.isDocument(found))) {
        return new Identity(found, true, null, null);
      }
      Identity labelled = byLabel(label, null);
      String sibling = labelled.sibling;
      // A label that names no service, as a draft's does, leaves that to the root.
      if (sibling == null && (labelled.kind == null || !label.type().contains("3gpp.m"))) {
        sibling = Roots.sibling(root.namespace + " " + root.name);
      }
      return new Identity(sibling == null ? labelled.kind : null, false, sibling, null);
    } catch (McpttXmlException refused) {
      return byLabel(label, refused.finding());
    }
  }

  private static Identity byLabel(MediaType label, @Nullable Finding fault) {
    BodyKind kind = BodyKind.ofMediaType(label.type()).orElse(null);
    return new Identity(kind, false, kind == null ? Roots.sibling(label.type()) : null, fault);
  }

  /** What an MCData user sent is never searched, whatever it looks like. */
  static boolean isUsersData(MediaType label) {
    return USERS_DATA.contains(label.type());
  }

  static boolean isWellFormed(MediaType label, byte[] octets) {
    try {
      READER.read(octets, label.parameter("charset"), unheard());
      return true;
    } catch (McpttXmlException malformed) {
      return false;
    }
  }

  private static boolean startsAsXml(byte[] octets) {
    return Encodings.evident(octets) != null
        || Lines.startsWith(octets, Lines.skipPadding(octets, 0), "<");
  }

  private static Findings unheard() {
    return Findings.forReading(ANY_SIZE);
  }
}

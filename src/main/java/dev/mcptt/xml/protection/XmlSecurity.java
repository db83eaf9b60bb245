package dev.mcptt.xml.protection;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.mime.MimeBody;
import dev.mcptt.xml.internal.mime.MimePart;
import dev.mcptt.xml.internal.report.LimitBreach;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.NoSuchProviderException;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.crypto.dsig.XMLSignatureFactory;

/**
 * The JDK's own tools, whatever the host has registered. None is thread-safe, so each message gets
 * its own.
 */
final class XmlSecurity {
  private XmlSecurity() {}

  static XMLSignatureFactory signatures() {
    try {
      return XMLSignatureFactory.getInstance("DOM", "XMLDSig");
    } catch (NoSuchProviderException missing) {
      throw new IllegalStateException("this JDK lacks the module java.xml.crypto", missing);
    }
  }

  static byte[] digest(byte[] octets) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(octets);
    } catch (GeneralSecurityException missing) {
      throw new IllegalStateException(missing);
    }
  }

  static boolean holdsSignatures(MimePart part) {
    return part.kind().orElse(null) == BodyKind.SIGNED;
  }

  static boolean needsSignature(MimePart part) {
    return part.isXml() && !holdsSignatures(part);
  }

  /** A hidden body would be neither verified nor encrypted. */
  static void refuseIfPartsMayBeHidden(MimeBody body) {
    for (Finding framing : body.framingFindings()) {
      if (!framing.tolerated()) {
        throw new McpttXmlException(framing);
      }
    }
  }

  /** What protection found on an earlier hop is not true of this one. */
  static MimeBody withFindings(MimeBody body, List<Finding> findings) {
    return body.withAdded(
        Stream.concat(
                body.added().stream()
                    .filter(old -> !old.code().startsWith("protection.") && !LimitBreach.is(old)),
                findings.stream())
            .toList());
  }
}

package dev.mcptt.xml.signed;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.rules.ProseRules;
import dev.mcptt.xml.internal.rules.ValueRules;
import dev.mcptt.xml.internal.tree.Node;
import javax.xml.crypto.dsig.DigestMethod;
import javax.xml.crypto.dsig.SignatureMethod;

/** The rules of TS 24.379 F.6.3. */
final class SignatureRules implements ProseRules {

  @Override
  public void check(Node root, ProseReport report) {
    if (root.find("Signature") == null) {
      report.error(Code.RULE_SIGNATURE, root, "<signatures> needs at least one <Signature>");
    }
    root.visitKnown(
        node -> {
          switch (node.name) {
            case "Signature" -> ValueRules.checkKeyName(node, Code.RULE_SIGNATURE, report);
            case "SignatureMethod" -> expect(node, SignatureMethod.HMAC_SHA256, report);
            case "DigestMethod" -> expect(node, DigestMethod.SHA256, report);
            case "Reference" -> {
              String uri = node.attribute("URI");
              if (uri != null && !uri.regionMatches(true, 0, "cid:", 0, 4)) {
                report.error(
                    Code.RULE_SIGNATURE,
                    node,
                    "<Reference> has the URI " + Words.quote(uri) + "; expected a cid: URL");
              }
            }
            default -> {}
          }
        });
  }

  private static void expect(Node method, String assumed, ProseReport report) {
    String algorithm = method.attribute("Algorithm");
    if (algorithm != null && !algorithm.equals(assumed)) {
      report.warning(
          Code.RULE_SIGNATURE,
          method,
          Words.tag(method)
              + " is "
              + Words.quote(algorithm)
              + "; a peer is only assumed to support \""
              + assumed
              + "\"");
    }
  }
}

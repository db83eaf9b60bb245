package dev.mcptt.xml.cli;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.examination.KeyFile;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "unprotect",
    description =
        "Decrypts a body; verifies and decrypts a SIP message. On failure it writes nothing.")
final class UnprotectCommand extends KeyedCommand {
  @Option(names = "--allow-unsigned", description = KeyFile.UNSIGNED_OPTION)
  private boolean allowUnsigned;

  UnprotectCommand(Console console) {
    super(console);
  }

  @Override
  Body apply(Protection protection, Body body, McpttXml xml) {
    return protection.decrypt(body, xml);
  }

  @Override
  SipBody apply(Protection protection, SipBody body) {
    return protection.requiringSignatures(!allowUnsigned).unprotect(body);
  }

  /** The parts that were not opened: other services' parts, and those that are not well-formed. */
  @Override
  List<Finding> remarks(SipBody result) {
    List<Finding> remarks = new ArrayList<>(result.findings());
    remarks.removeIf(finding -> !finding.code().equals(Code.MIME_NOT_CHECKED.id));
    for (Part part : result.parts()) {
      try {
        part.kind().ifPresent(unused -> part.decode(result.codec()));
      } catch (McpttXmlException refused) {
        remarks.add(refused.finding());
      }
    }
    return remarks;
  }
}

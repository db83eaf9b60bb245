package dev.mcptt.xml.cli;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.SipBody;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "protect",
    description =
        "Encrypts a body; encrypts and signs a SIP message. On failure it writes nothing.")
final class ProtectCommand extends KeyedCommand {
  ProtectCommand(Console console) {
    super(console);
  }

  @Option(
      names = "--legacy-uris",
      description = "Write encrypted URIs as versions 0.1.0 and 0.2.0 did.")
  private boolean legacyUris;

  @Override
  Body apply(Protection protection, Body body, McpttXml xml) {
    return protection.writingLegacyUris(legacyUris).encrypt(body, xml);
  }

  @Override
  SipBody apply(Protection protection, SipBody body) {
    return protection.writingLegacyUris(legacyUris).protect(body);
  }

  @Override
  List<Finding> remarks(SipBody result) {
    return result.findings().stream()
        .filter(finding -> finding.code().equals(Code.PROTECTION_LEFT_CLEAR.id))
        .toList();
  }
}

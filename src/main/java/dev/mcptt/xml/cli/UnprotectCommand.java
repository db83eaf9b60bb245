package dev.mcptt.xml.cli;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.SipBody;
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
}

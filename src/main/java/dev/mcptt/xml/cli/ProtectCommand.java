package dev.mcptt.xml.cli;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.SipBody;
import picocli.CommandLine.Command;

@Command(
    name = "protect",
    description =
        "Encrypts a body; encrypts and signs a SIP message. On failure it writes nothing.")
final class ProtectCommand extends KeyedCommand {
  ProtectCommand(Console console) {
    super(console);
  }

  @Override
  Body apply(Protection protection, Body body, McpttXml xml) {
    return protection.encrypt(body, xml);
  }

  @Override
  SipBody apply(Protection protection, SipBody body) {
    return protection.protect(body);
  }
}

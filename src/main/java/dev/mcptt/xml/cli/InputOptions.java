package dev.mcptt.xml.cli;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.input.capture.Tshark;
import dev.mcptt.xml.cli.input.file.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for reading files. */
final class InputOptions {
  static final String PATH =
      "A file, a folder, or - for standard input. A file holds a body, SIP messages, a log, a SIPp scenario or a capture.";

  @Option(
      names = "--tls-keys",
      paramLabel = "FILE",
      description = "Decrypts TLS in a capture with this key log, as SSLKEYLOGFILE gives it.")
  private @Nullable Path tlsKeys;

  Inputs inputs(McpttXml xml, Console console) throws IOException {
    if (tlsKeys != null) {
      // tshark says nothing about a key log that it cannot open.
      Files.newInputStream(tlsKeys).close();
    }
    return new Inputs(xml, new Tshark(tlsKeys), console);
  }
}

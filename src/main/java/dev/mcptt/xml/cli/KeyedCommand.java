package dev.mcptt.xml.cli;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What protect and unprotect share: all of the output, or none. */
abstract class KeyedCommand implements Callable<Integer> {
  @Option(names = "--key", required = true, paramLabel = "FILE", description = KeyFile.OPTION)
  private Path key = Path.of("");

  @Mixin private LimitOptions limits = new LimitOptions();

  @Parameters(paramLabel = "PATH", description = InputFile.PARAMETER)
  private String path = "-";

  private final Console console;

  KeyedCommand(Console console) {
    this.console = console;
  }

  abstract Body apply(Protection protection, Body body, McpttXml xml);

  abstract SipBody apply(Protection protection, SipBody body);

  @Override
  public Integer call() throws IOException {
    McpttXml xml = limits.codec().build();
    Protection protection = KeyFile.read(key, false).protection();
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Units.forEach(
        List.of(path),
        xml,
        console,
        unit -> {
          SipMessage message = unit.message();
          try {
            output.writeBytes(
                message == null
                    ? xml.encode(apply(protection, xml.decode(unit.bytes()).body(), xml))
                    : message.withBody(apply(protection, message.body())).bytes());
          } catch (McpttXmlException refused) {
            // Its line may count from a part or from a re-encoded body, so the path says
            // where.
            Finding finding = refused.finding();
            console.note(
                unit.origin().title()
                    + ": error: "
                    + finding.message()
                    + (finding.path().isEmpty() ? "" : " at " + finding.path())
                    + " ["
                    + finding.code()
                    + "]");
            console.inputHasErrors();
          }
        });
    if (console.isFine()) {
      console.octets(output.toByteArray());
    }
    return Console.FINE;
  }
}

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
import java.util.concurrent.atomic.AtomicBoolean;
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

  /** Returns what the user must know about a message that is written all the same. */
  abstract List<Finding> remarks(SipBody result);

  @Override
  public Integer call() throws IOException {
    McpttXml xml = limits.codec().build();
    Protection protection = KeyFile.read(key, false).protection();
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    AtomicBoolean spoiled = new AtomicBoolean();
    Units.forEach(
        List.of(path),
        xml,
        console,
        unit -> {
          SipMessage message = unit.message();
          try {
            if (message == null) {
              output.writeBytes(
                  xml.encode(apply(protection, xml.decode(unit.bytes()).body(), xml)));
            } else {
              SipBody result = apply(protection, message.body());
              for (Finding remark : remarks(result)) {
                note(unit, remark);
                spoiled.compareAndSet(false, remark.isError());
              }
              output.writeBytes(message.withBody(result).bytes());
            }
          } catch (McpttXmlException refused) {
            note(unit, refused.finding());
            console.inputHasErrors();
          }
        });
    if (console.isFine()) {
      console.octets(output.toByteArray());
    }
    if (spoiled.get()) {
      console.inputHasErrors();
    }
    return Console.FINE;
  }

  /** Its line may count from a part or from a re-encoded body, so the path says where. */
  private void note(Unit unit, Finding finding) {
    console.note(
        unit.origin().title()
            + (finding.isError() ? ": error: " : ": warning: ")
            + finding.message()
            + (finding.path().isEmpty() ? "" : " at " + finding.path())
            + " ["
            + finding.code()
            + "]");
  }
}

package dev.mcptt.xml.cli;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.console.Spool;
import dev.mcptt.xml.cli.examination.Allowances;
import dev.mcptt.xml.cli.examination.KeyFile;
import dev.mcptt.xml.cli.examination.Keys;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.cli.input.file.InputFile;
import dev.mcptt.xml.cli.input.file.Inputs;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What protect and unprotect share: all of the output, or none. */
abstract class KeyedCommand implements Callable<Integer> {
  @Option(names = "--key", required = true, paramLabel = "FILE", description = KeyFile.OPTION)
  private List<Path> keyFiles = new ArrayList<>();

  @Mixin private InputOptions input = new InputOptions();

  @Mixin private LimitOptions limits = new LimitOptions();

  @Parameters(paramLabel = "PATH", description = InputOptions.PATH)
  private String path = "-";

  private final Console console;
  private boolean spoiled;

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
    Keys keys = Keys.read(keyFiles, false);
    if (keys.count() > 1 && this instanceof ProtectCommand) {
      throw new IllegalArgumentException("protect takes one key, and --key names " + keys.count());
    }
    Inputs inputs = input.inputs(xml, console);
    try (Spool output = new Spool()) {
      InputFile.forEach(
          List.of(path),
          console,
          file -> inputs.read(file, unit -> output.write(convert(unit, keys, xml))));
      if (console.isFine()) {
        console.octets(output.read());
      }
    }
    if (spoiled) {
      console.inputHasErrors();
    }
    return Console.FINE;
  }

  private byte[] convert(Unit unit, Keys keys, McpttXml xml) {
    unit.copy().findings().forEach(finding -> note(unit, finding));
    SipMessage message = unit.message();
    try {
      if (!unit.copy().isWhole()) {
        console.inputHasErrors();
      } else if (message != null) {
        SipBody received = message.body();
        SipBody result = keys.apply(key -> apply(key, received));
        for (Finding remark : remarks(result)) {
          note(unit, remark);
          spoiled |= remark.isError();
        }
        return message.withBody(result).bytes();
      } else if (!unit.isUnread()) {
        Body received = xml.decode(unit.bytes()).body();
        return xml.encode(keys.<Body>apply(key -> apply(key, received, xml)));
      }
    } catch (McpttXmlException refused) {
      note(unit, Allowances.withCause(unit.copy(), refused.finding()));
      console.inputHasErrors();
    }
    return new byte[0];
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

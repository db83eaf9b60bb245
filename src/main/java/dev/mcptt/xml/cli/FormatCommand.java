package dev.mcptt.xml.cli;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "format",
    description =
        "Writes the conforming form of each body. It writes whatever decodes, even when it exits with 1.")
final class FormatCommand implements Callable<Integer> {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Writes into this folder under the same file names, and not to standard output.")
  private @Nullable Path folder;

  @Option(names = "--compact", description = "Leaves out the indentation.")
  private boolean compact;

  @Option(names = "--bare-values", description = "Leaves out the wrappers, for old peers.")
  private boolean bareValues;

  @Mixin private LimitOptions limits = new LimitOptions();

  @Parameters(arity = "1..*", paramLabel = "PATH", description = InputFile.PARAMETER)
  private List<String> paths = new ArrayList<>();

  private final Console console;
  private final Set<Path> written = new HashSet<>();

  FormatCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    McpttXml xml = limits.codec().indent(!compact).bareValues(bareValues).build();
    Examiner examiner = new Examiner(xml, null, null);
    InputFile.forEach(
        paths,
        console,
        file -> {
          ByteArrayOutputStream output = new ByteArrayOutputStream();
          Set<String> suffix = new HashSet<>();
          Units.read(
              file,
              xml,
              console,
              unit -> {
                List<Verdict> verdicts = examiner.examine(unit);
                verdicts.forEach(this::reportErrors);
                output.writeBytes(format(unit, verdicts, xml));
                suffix.add(unit.origin().frame() > 0 ? ".sip" : "");
              });
          if (output.size() > 0) {
            write(file.outputName() + String.join("", suffix), output.toByteArray());
          }
        });
    return Console.FINE;
  }

  private void reportErrors(Verdict verdict) {
    verdict.noteErrors(console);
    if (!verdict.isValid()) {
      console.inputHasErrors();
    }
  }

  private byte[] format(Unit unit, List<Verdict> verdicts, McpttXml xml) {
    SipMessage message = unit.message();
    if (message == null) {
      Body body = verdicts.get(0).body();
      return body == null ? new byte[0] : xml.encode(body);
    }
    SipBody received;
    try {
      received = message.body();
    } catch (McpttXmlException reported) {
      return message.bytes();
    }
    if (!received.findings().stream().allMatch(Finding::tolerated)) {
      console.note(
          unit.origin().title() + ": not all can be read, so the message is left as it is");
      return message.bytes();
    }
    if (verdicts.stream().anyMatch(verdict -> verdict.kind() == BodyKind.SIGNED)) {
      console.note(unit.origin().title() + ": the message is signed, so its body is left as it is");
      return message.withBody(received).bytes();
    }
    SipBody body = received;
    List<Part> parts = received.parts();
    for (Verdict verdict : verdicts) {
      Body decoded = verdict.body();
      if (decoded == null) {
        continue;
      }
      Part part = parts.get(verdict.origin().part() - 1);
      if (received.containersOf(part).stream()
          .anyMatch(container -> container.mediaType().equals("multipart/signed"))) {
        console.note(
            verdict.origin().title() + ": it is under multipart/signed, and left as it is");
      } else {
        body =
            body.replace(part, part.withContent(decoded.kind().mediaType(), xml.encode(decoded)));
      }
    }
    return message.withBody(body).bytes();
  }

  private void write(String name, byte[] bytes) throws IOException {
    if (folder == null) {
      console.octets(bytes);
      return;
    }
    Path target = folder.resolve(name);
    if (!written.add(target)) {
      throw new IOException("not written, because an earlier input already went to " + target);
    }
    Files.createDirectories(requireNonNull(target.toAbsolutePath().getParent()));
    Files.write(target, bytes);
  }
}

package dev.mcptt.xml.cli;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.console.Spool;
import dev.mcptt.xml.cli.examination.Examination;
import dev.mcptt.xml.cli.examination.Examiner;
import dev.mcptt.xml.cli.examination.Tally;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Copy;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.cli.input.file.InputFile;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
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

  @Mixin private InputOptions input = new InputOptions();

  @Mixin private LimitOptions limits = new LimitOptions();

  @Parameters(arity = "1..*", paramLabel = "PATH", description = InputOptions.PATH)
  private List<String> paths = new ArrayList<>();

  private final Console console;
  private final Set<Path> written = new HashSet<>();

  FormatCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    McpttXml xml = limits.codec().indent(!compact).bareValues(bareValues).build();
    Examination examination =
        new Examination(
            input.inputs(xml, console), new Examiner(xml, null, null), new Tally(false), console);
    InputFile.forEach(
        paths,
        console,
        file -> {
          Set<Copy.Medium> media = EnumSet.noneOf(Copy.Medium.class);
          try (Spool output = new Spool()) {
            examination.ofFile(
                file,
                (unit, verdicts) -> {
                  verdicts.forEach(verdict -> verdict.noteErrors(console));
                  output.write(format(unit, verdicts, xml));
                  media.add(unit.copy().medium());
                });
            // Messages that were taken out of something else must not take its place.
            media.remove(Copy.Medium.PLAIN);
            if (!output.isEmpty()) {
              write(file.outputName() + (media.isEmpty() ? "" : ".sip"), output.read());
            }
          }
        });
    return Console.FINE;
  }

  private byte[] format(Unit unit, List<Verdict> verdicts, McpttXml xml) {
    SipMessage message = unit.message();
    if (message == null) {
      Body body = verdicts.get(0).body();
      return body == null ? new byte[0] : xml.encode(body);
    }
    if (!unit.copy().isWhole()) {
      return message.bytes();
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
    if (verdicts.stream()
        .anyMatch(
            verdict -> verdict.kind() == BodyKind.SIGNED && verdict.origin().inside().isEmpty())) {
      console.note(unit.origin().title() + ": the message is signed, so its body is left as it is");
      return message.withBody(received).bytes();
    }
    SipBody body = received;
    List<Part> parts = received.parts();
    for (Verdict verdict : verdicts) {
      Body decoded = verdict.body();
      if (decoded == null || !verdict.origin().inside().isEmpty()) {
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

  private void write(String name, InputStream octets) throws IOException {
    if (folder == null) {
      console.octets(octets);
      return;
    }
    Path target = folder.resolve(name);
    if (!written.add(target)) {
      throw new IOException("not written, because an earlier input already went to " + target);
    }
    Files.createDirectories(requireNonNull(target.toAbsolutePath().getParent()));
    try (OutputStream out = Files.newOutputStream(target)) {
      octets.transferTo(out);
    }
  }
}

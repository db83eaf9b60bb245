package dev.mcptt.xml.cli;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.console.Spool;
import dev.mcptt.xml.cli.console.WholeFiles;
import dev.mcptt.xml.cli.examination.Examination;
import dev.mcptt.xml.cli.examination.Examiner;
import dev.mcptt.xml.cli.examination.Tally;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Copy;
import dev.mcptt.xml.cli.input.Origin;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.cli.input.file.InputFile;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description =
          "Changes a value in each body that can have it, such as mcptt-Params/emergency-ind=true. Positions are in degrees. No value removes it.")
  private List<String> assignments = new ArrayList<>();

  @Mixin private InputOptions input = new InputOptions();

  @Mixin private LimitOptions limits = new LimitOptions();

  @Parameters(arity = "1..*", paramLabel = "PATH", description = InputOptions.PATH)
  private List<String> paths = new ArrayList<>();

  private final Console console;
  private final Set<Path> written = new HashSet<>();
  private final Set<Path> inputs = new HashSet<>();
  private List<Setting> settings = List.of();
  private final Set<Setting> applied = new HashSet<>();

  FormatCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    settings = assignments.stream().map(Setting::new).toList();
    McpttXml xml = limits.codec().indent(!compact).bareValues(bareValues).build();
    Examination examination =
        new Examination(
            input.inputs(xml, console),
            new Examiner(xml, null, null),
            UnaryOperator.identity(),
            new Tally(false),
            console);
    List<InputFile> files = InputFile.listAll(paths, console);
    files.stream()
        .flatMap(file -> Stream.ofNullable(file.path()))
        .forEach(path -> inputs.add(real(path)));
    InputFile.visit(files, console, file -> format(file, examination, xml));
    return Console.FINE;
  }

  /** What the output of one file holds, and lacks. */
  private static final class Contents {
    boolean isExtract;
    boolean hasMessage;
    boolean isIncomplete;
  }

  private void format(InputFile file, Examination examination, McpttXml xml) throws IOException {
    Contents contents = new Contents();
    applied.clear();
    // A file that starts with a body is read as that body alone, so the messages of a log go first.
    try (Spool messages = new Spool();
        Spool bodies = new Spool()) {
      examination.ofFile(
          file,
          (unit, verdicts) -> {
            verdicts.forEach(verdict -> verdict.noteErrors(console));
            (unit.message() == null ? bodies : messages).write(format(unit, verdicts, xml));
            contents.isExtract |= unit.copy().medium() != Copy.Medium.PLAIN;
            contents.hasMessage |= unit.message() != null;
            contents.isIncomplete |= !unit.copy().isWhole();
          });
      if (messages.isEmpty() && bodies.isEmpty()) {
        return;
      }
      for (Setting setting : settings) {
        if (!applied.contains(setting)) {
          throw new IOException(
              "not written, because no body that can be changed has a place for --set "
                  + setting.path);
        }
      }
      InputStream octets = new SequenceInputStream(messages.read(), bodies.read());
      if (folder == null) {
        console.octets(octets);
      } else {
        write(file, folder, contents, octets);
      }
    }
  }

  private Body changed(Body body) {
    for (Setting setting : settings) {
      if (setting.fits(body.kind())) {
        setting.applyTo(body);
        applied.add(setting);
      }
    }
    return body;
  }

  /** A change that was asked for must not be left out in silence. */
  private void leave(Origin origin, List<Verdict> verdicts, String why) {
    for (Verdict verdict : verdicts) {
      BodyKind kind = verdict.kind();
      if (kind != null && settings.stream().anyMatch(setting -> setting.fits(kind))) {
        throw new IllegalArgumentException(
            "not written, because --set cannot change " + origin.title() + ": " + why);
      }
    }
  }

  private byte[] format(Unit unit, List<Verdict> verdicts, McpttXml xml) {
    SipMessage message = unit.message();
    if (message == null) {
      Body body = verdicts.get(0).body();
      return body == null ? new byte[0] : xml.encode(changed(body));
    }
    if (!unit.copy().isWhole()) {
      leave(unit.origin(), verdicts, "it is not whole");
      return message.bytes();
    }
    SipBody received;
    try {
      received = message.body();
    } catch (McpttXmlException reported) {
      return message.bytes();
    }
    if (!received.findings().stream().allMatch(Finding::tolerated)) {
      leave(unit.origin(), verdicts, "not all of it can be read");
      console.note(
          unit.origin().title() + ": not all can be read, so the message is left as it is");
      return message.bytes();
    }
    if (verdicts.stream()
        .anyMatch(
            verdict -> verdict.kind() == BodyKind.SIGNED && verdict.origin().inside().isEmpty())) {
      leave(unit.origin(), verdicts, "it is signed; unprotect it first");
      console.note(unit.origin().title() + ": the message is signed, so its body is left as it is");
      return message.withBody(received).bytes();
    }
    SipBody body = received;
    List<Part> parts = received.parts();
    for (Verdict verdict : verdicts) {
      Body decoded = verdict.body();
      if (decoded == null || !verdict.origin().inside().isEmpty()) {
        leave(
            verdict.origin(),
            List.of(verdict),
            decoded == null ? "it was refused" : "it stands in a URI");
        continue;
      }
      Part part = parts.get(verdict.origin().part() - 1);
      if (received.containersOf(part).stream()
          .anyMatch(container -> container.mediaType().equals("multipart/signed"))) {
        leave(verdict.origin(), List.of(verdict), "it is under multipart/signed");
        console.note(
            verdict.origin().title() + ": it is under multipart/signed, and left as it is");
      } else {
        body =
            body.replace(
                part, part.withContent(decoded.kind().mediaType(), xml.encode(changed(decoded))));
      }
    }
    return message.withBody(body).bytes();
  }

  private void write(InputFile file, Path into, Contents contents, InputStream octets)
      throws IOException {
    // What was taken out of something else must not take its place.
    Path target =
        into.resolve(
            file.outputName() + (!contents.isExtract ? "" : contents.hasMessage ? ".sip" : ".xml"));
    Path real = real(target);
    Path own = file.path();
    if (inputs.contains(real) && (own == null || !real.equals(real(own)))) {
      throw new IOException(
          "not written, because " + target + " is another input; give --out another folder");
    }
    if (inputs.contains(real) && (contents.isIncomplete || contents.isExtract)) {
      throw new IOException(
          "not written over itself, because the output would lack some of it; give --out another folder");
    }
    if (written.contains(real)) {
      throw new IOException("not written, because an earlier input already went to " + target);
    }
    Files.createDirectories(requireNonNull(target.toAbsolutePath().getParent()));
    WholeFiles.write(target, octets);
    written.add(real(target));
  }

  /** One name for a file, however links and dots lead to it. */
  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      return path.toAbsolutePath().normalize();
    }
  }
}

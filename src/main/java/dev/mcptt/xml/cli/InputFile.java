package dev.mcptt.xml.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.sip.SipMessage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One file to read.
 *
 * @param path null for standard input
 * @param name what reports call it
 * @param outputName where it goes below an output folder
 */
record InputFile(@Nullable Path path, String name, String outputName) {
  static final String PARAMETER =
      "A file, a folder, or - for standard input. A file holds a body, SIP messages or a capture.";
  private static final Pattern EXTENSION = Pattern.compile("(?i).*\\.(xml|sip|pcap|pcapng)");

  /** Visits the files of some paths. A file that fails is reported, and the others go on. */
  static void forEach(List<String> paths, Console console, Visitor visitor) {
    List<InputFile> files = new ArrayList<>();
    for (String path : paths) {
      try {
        files.addAll(list(path, console));
      } catch (IOException | UncheckedIOException | InvalidPathException problem) {
        console.trouble(Console.explain(problem));
      }
    }
    for (int i = 0; i < files.size(); i++) {
      InputFile file = files.get(i);
      int number = i + 1;
      console.progress(() -> "file " + number + " of " + files.size());
      try {
        visitor.visit(file);
      } catch (IOException | RuntimeException | OutOfMemoryError problem) {
        console.trouble(
            (problem instanceof FileSystemException ? "" : file.name + ": ")
                + Console.explain(problem));
      }
    }
  }

  private static List<InputFile> list(String given, Console console) throws IOException {
    if (given.equals("-")) {
      return List.of(new InputFile(null, "-", "stdin"));
    }
    Path top = Path.of(given);
    if (!Files.isDirectory(top)) {
      return List.of(new InputFile(top, given, String.valueOf(top.getFileName())));
    }
    List<Path> all = new ArrayList<>();
    collect(top, all, console);
    List<InputFile> files =
        all.stream()
            .filter(InputFile::isOurs)
            .map(path -> new InputFile(path, path.toString(), top.relativize(path).toString()))
            .toList();
    if (files.isEmpty()) {
      throw new IOException(given + ": the folder holds no XML body, SIP message or capture");
    }
    if (files.size() < all.size()) {
      console.note(
          given
              + ": skipped "
              + (all.size() - files.size())
              + " file(s) that are not XML, SIP or a capture");
    }
    return files;
  }

  private static void collect(Path folder, List<Path> files, Console console) {
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry :
          entries
              .filter(path -> !path.getFileName().toString().startsWith("."))
              .sorted()
              .toList()) {
        if (!Files.isDirectory(entry)) {
          files.add(entry);
        } else if (!Files.isSymbolicLink(entry)) {
          collect(entry, files, console);
        }
      }
    } catch (IOException problem) {
      console.trouble(Console.explain(problem));
    }
  }

  private static boolean isOurs(Path path) {
    if (EXTENSION.matcher(path.getFileName().toString()).matches()) {
      return true;
    }
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] head = in.readNBytes(Units.HEAD);
      return Capture.isCapture(head)
          || SipMessage.isMessage(Units.asUtf8(head))
          || new String(Units.asUtf8(head), UTF_8)
              .replace("\uFEFF", "")
              .stripLeading()
              .startsWith("<");
    } catch (IOException reportedWhenRead) {
      return true;
    }
  }

  interface Visitor {
    void visit(InputFile file) throws IOException;
  }
}

package dev.mcptt.xml.cli.input.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.input.Signs;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One file to read.
 *
 * @param path null for standard input
 * @param name what reports call it
 * @param outputName where it goes below an output folder
 * @param named false if it was found in a folder
 */
public record InputFile(@Nullable Path path, String name, String outputName, boolean named) {
  private static final Pattern EXTENSION =
      Pattern.compile("(?i).*\\.(xml|sip|pcap|pcapng)(\\.(gz|zst|lz4))?");
  private static final Pattern LOG = Pattern.compile("(?i).*\\.log([.-][0-9]+)?(\\.gz)?");
  private static final int PIECE = 1 << 16;
  private static final int OVERLAP = 1 << 10;

  /** Visits the files of some paths. A file that fails is reported, and the others go on. */
  public static void forEach(List<String> paths, Console console, Visitor visitor) {
    visit(listAll(paths, console), console, visitor);
  }

  public static List<InputFile> listAll(List<String> paths, Console console) {
    List<InputFile> files = new ArrayList<>();
    for (String path : paths) {
      try {
        files.addAll(list(path, console));
      } catch (IOException | UncheckedIOException | InvalidPathException problem) {
        console.trouble(Console.explain(problem));
      }
    }
    return files;
  }

  public static void visit(List<InputFile> files, Console console, Visitor visitor) {
    for (int i = 0; i < files.size(); i++) {
      InputFile file = files.get(i);
      int number = i + 1;
      console.progress(() -> "file " + number + " of " + files.size());
      try {
        visitor.visit(file);
      } catch (Console.OutputBroken reportedAtTheEnd) {
        return;
      } catch (IOException | RuntimeException | OutOfMemoryError problem) {
        console.trouble(
            (problem instanceof FileSystemException ? "" : file.name + ": ")
                + Console.explain(problem));
      }
    }
  }

  private static List<InputFile> list(String given, Console console) throws IOException {
    if (given.equals("-")) {
      return List.of(new InputFile(null, "-", "stdin", true));
    }
    Path top = Path.of(given);
    if (!Files.isDirectory(top)) {
      return List.of(new InputFile(top, given, String.valueOf(top.getFileName()), true));
    }
    List<Path> all = new ArrayList<>();
    collect(top, all, console);
    List<InputFile> files =
        all.stream()
            .filter(InputFile::isOurs)
            .map(
                path ->
                    new InputFile(path, path.toString(), top.relativize(path).toString(), false))
            .toList();
    if (files.isEmpty()) {
      throw new IOException(
          given + ": the folder holds no XML body, SIP message, log with SIP or capture");
    }
    if (files.size() < all.size()) {
      console.note(
          given
              + ": skipped "
              + (all.size() - files.size())
              + " file(s) that are no XML or capture, and have no SIP");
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
      FileContent content = new FileContent(in, octets -> {});
      if (content.isCapture()
          || content.start().matches("(?s)(?:\u00EF\u00BB\u00BF)?\\s*+<[?!A-Za-z_].*+")) {
        return true;
      }
      // A README may quote a body, so only in a log does one count without SIP around it.
      return contains(
          content.text(), LOG.matcher(path.toString()).matches() ? Signs::ofEither : Signs::ofSip);
    } catch (IOException reportedWhenRead) {
      return true;
    }
  }

  private static boolean contains(InputStream in, Predicate<String> sign) throws IOException {
    String text = "";
    for (byte[] piece = in.readNBytes(PIECE); piece.length > 0; piece = in.readNBytes(PIECE)) {
      text = text.substring(Math.max(0, text.length() - OVERLAP)) + new String(piece, ISO_8859_1);
      if (sign.test(text) || sign.test(Signs.uncovered(text))) {
        return true;
      }
    }
    return false;
  }

  public interface Visitor {
    void visit(InputFile file) throws IOException;
  }
}

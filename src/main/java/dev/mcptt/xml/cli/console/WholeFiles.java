package dev.mcptt.xml.cli.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file whole or not at all, so that a failure leaves the old one as it was. */
public final class WholeFiles {
  private WholeFiles() {}

  public static void write(Path file, InputStream octets) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !Files.isRegularFile(target)) {
      // A pipe or a device must not be replaced, and a folder fails here.
      try (OutputStream out = Files.newOutputStream(target)) {
        octets.transferTo(out);
      }
      return;
    }
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path draft = target.resolveSibling(".mcptt-xml-" + UUID.randomUUID());
    draft.toFile().deleteOnExit();
    try {
      try (FileChannel out =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        octets.transferTo(Channels.newOutputStream(out));
        if (exists) {
          out.force(false);
        }
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failed) {
      Files.deleteIfExists(draft);
      throw new IOException(
          file
              + " was not written"
              + (exists ? ", and is as it was: " : ": ")
              + Console.explain(failed).replace(draft + ": ", ""),
          failed);
    }
  }
}

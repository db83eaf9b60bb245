package dev.mcptt.xml.cli.console;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Holds output back until the whole input is read. Much of it goes to a temporary file that only
 * the user can read, and that is gone when this is closed.
 */
public final class Spool extends OutputStream {
  private static final int MOST_IN_MEMORY = 1 << 22;

  private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private @Nullable SeekableByteChannel file;

  @Override
  public void write(int octet) {
    write(new byte[] {(byte) octet}, 0, 1);
  }

  @Override
  public void write(byte[] octets) {
    write(octets, 0, octets.length);
  }

  @Override
  public void write(byte[] octets, int offset, int length) {
    memory.write(octets, offset, length);
    if (memory.size() > MOST_IN_MEMORY) {
      try {
        if (file == null) {
          file =
              Files.newByteChannel(
                  Files.createTempFile("mcptt-xml", ""),
                  StandardOpenOption.READ,
                  StandardOpenOption.WRITE,
                  StandardOpenOption.DELETE_ON_CLOSE);
        }
        memory.writeTo(Channels.newOutputStream(file));
        memory.reset();
      } catch (IOException full) {
        throw new UncheckedIOException(full);
      }
    }
  }

  public boolean isEmpty() {
    return file == null && memory.size() == 0;
  }

  /** All that was written. */
  public InputStream read() throws IOException {
    InputStream rest = new ByteArrayInputStream(memory.toByteArray());
    return file == null
        ? rest
        : new SequenceInputStream(Channels.newInputStream(file.position(0)), rest);
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}

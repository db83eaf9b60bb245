package dev.mcptt.xml.cli;

import dev.mcptt.xml.cli.examination.KeyFile;
import dev.mcptt.xml.protection.Protection;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that can do without a key. */
final class KeyOptions {
  @Option(
      names = "--key",
      paramLabel = "FILE",
      description = "Verifies and decrypts first. " + KeyFile.OPTION)
  private @Nullable Path file;

  @Option(names = "--allow-unsigned", description = KeyFile.UNSIGNED_OPTION)
  private boolean allowUnsigned;

  @Nullable Protection read() throws IOException {
    return file == null ? null : KeyFile.read(file, allowUnsigned);
  }
}

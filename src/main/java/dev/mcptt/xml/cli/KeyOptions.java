package dev.mcptt.xml.cli;

import dev.mcptt.xml.cli.examination.KeyFile;
import dev.mcptt.xml.cli.examination.Keys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that can do without a key. */
final class KeyOptions {
  @Option(
      names = "--key",
      paramLabel = "FILE",
      description = "Verifies and decrypts first. " + KeyFile.OPTION)
  private List<Path> files = new ArrayList<>();

  @Option(names = "--allow-unsigned", description = KeyFile.UNSIGNED_OPTION)
  private boolean allowUnsigned;

  @Nullable Keys read() throws IOException {
    return files.isEmpty() ? null : Keys.read(files, allowUnsigned);
  }
}

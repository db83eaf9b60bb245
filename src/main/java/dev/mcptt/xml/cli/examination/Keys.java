package dev.mcptt.xml.cli.examination;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.protection.HopKeys;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.protection.ProtectionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys of all hops. Two hops may have one XPK-ID with other keys or users, so only trying tells
 * which of them a message is under.
 */
public final class Keys {
  private final List<Protection> hops = new ArrayList<>();

  /** The key that did the work, or else the one that got furthest, and why it stopped. */
  record Attempt<T>(Protection key, @Nullable T result, @Nullable McpttXmlException failure) {}

  private Keys(List<HopKeys> all, boolean allowUnsigned) {
    Map<Integer, HopKeys> byId = new HashMap<>();
    all.forEach(keys -> byId.putIfAbsent(keys.id(), keys));
    for (HopKeys keys : all) {
      hops.add(
          Protection.of(keys)
              .lookingUp(id -> Optional.ofNullable(byId.get(id)))
              .requiringSignatures(!allowUnsigned));
    }
  }

  /** Reads key files, and those in folders. There must be at least one path. */
  public static Keys read(List<Path> paths, boolean allowUnsigned) throws IOException {
    List<HopKeys> all = new ArrayList<>();
    for (Path path : paths) {
      for (Path file : Files.isDirectory(path) ? filesIn(path) : List.of(path)) {
        all.add(KeyFile.read(file));
      }
    }
    return new Keys(all, allowUnsigned);
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.filter(Files::isRegularFile).sorted().toList()) {
        if (!entry.getFileName().toString().startsWith(".") && KeyFile.isOne(entry)) {
          files.add(entry);
        }
      }
    }
    if (files.isEmpty()) {
      throw new IOException(folder + ": the folder holds no key file, with the property xpk");
    }
    return files;
  }

  public int count() {
    return hops.size();
  }

  Protection first() {
    return hops.get(0);
  }

  /** Does some work under the first key with which it succeeds. */
  public <T> T apply(Function<Protection, T> work) {
    Attempt<T> attempt = attempt(work);
    if (attempt.failure() != null) {
      throw attempt.failure();
    }
    return requireNonNull(attempt.result());
  }

  <T> Attempt<T> attempt(Function<Protection, T> work) {
    Attempt<T> best = null;
    for (Protection key : hops) {
      try {
        return new Attempt<>(key, work.apply(key), null);
      } catch (ProtectionException refused) {
        if (best == null || refused.reason() != ProtectionException.Reason.INTEGRITY) {
          best = new Attempt<>(key, null, refused);
        }
        // Each key knows the IDs of all.
        if (refused.reason() == ProtectionException.Reason.UNKNOWN_KEY) {
          break;
        }
      } catch (McpttXmlException underAnyKey) {
        return new Attempt<>(key, null, underAnyKey);
      }
    }
    return requireNonNull(best);
  }
}

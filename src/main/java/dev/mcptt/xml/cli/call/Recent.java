package dev.mcptt.xml.cli.call;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** A map that forgets what was used longest ago, so that a trace of any length fits the heap. */
final class Recent<K, V> extends LinkedHashMap<K, V> {
  private static final long serialVersionUID = 1;

  private final int most;

  Recent(int most) {
    super(16, 0.75f, true);
    this.most = most;
  }

  /** A key of fixed size for texts of any size. */
  static UUID key(String... texts) {
    return UUID.nameUUIDFromBytes(String.join("\0", texts).getBytes(UTF_8));
  }

  @Override
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return size() > most;
  }
}

package dev.mcptt.xml.info;

import dev.mcptt.xml.bind.info.IdEntry;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.ValueType;
import java.util.Optional;

/**
 * One entry of a list of users, or the address of a server.
 *
 * @param uri the MCPTT ID or address
 * @param displayName the name for people
 */
public record ListedId(String uri, Optional<String> displayName) {
  private static final Key<IdEntry, String> URI = Key.of("uri-entry", ValueType.TEXT);
  private static final Key<IdEntry, String> DISPLAY_NAME = Key.of("display-name", ValueType.TEXT);

  static final ValueType<ListedId> TYPE =
      ValueType.composite(
          IdEntry.class,
          entry -> new ListedId(entry.require(URI), entry.get(DISPLAY_NAME)),
          (entry, id) ->
              entry.set(URI, id.uri).setAll(DISPLAY_NAME, id.displayName.stream().toList()));

  /** Returns an entry without a name. */
  public static ListedId of(String uri) {
    return new ListedId(uri, Optional.empty());
  }

  /** Returns an entry with a name. */
  public static ListedId of(String uri, String displayName) {
    return new ListedId(uri, Optional.of(displayName));
  }
}

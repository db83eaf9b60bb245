package dev.mcptt.xml.info;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.ValueType;
import java.util.Optional;

/**
 * One entry of a list of users, or the address of a server.
 *
 * @param uri the service ID or address
 * @param displayName the name for people
 */
public record ListedId(String uri, Optional<String> displayName) {
  private static final Key<BoundElement, String> URI = Key.of("uri-entry", ValueType.TEXT);
  private static final Key<BoundElement, String> DISPLAY_NAME =
      Key.of("display-name", ValueType.TEXT);

  /** How an entry is written, in the info body of any service. */
  public static final ValueType<ListedId> TYPE =
      ValueType.composite(
          BoundElement.class,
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

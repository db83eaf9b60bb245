package dev.mcptt.xml.protection;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.crypto.Items;
import dev.mcptt.xml.internal.crypto.KeyNames;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What a {@link Protection} has been told. It is changed only before that is made. */
final class Settings {
  final HopKeys current;
  IntFunction<Optional<HopKeys>> others = id -> Optional.empty();

  /** Null for the standard's. */
  @Nullable Items items;

  boolean signs = true;
  boolean legacyUris;
  Set<BodyKind> droppable = Set.of();
  boolean requiresSignatures = true;
  boolean requiresEncryption;
  Set<BodyKind> mayBeUnsigned = Set.of();

  Settings(HopKeys current) {
    this.current = current;
  }

  Settings copy() {
    Settings copy = new Settings(current);
    copy.others = others;
    copy.items = items;
    copy.signs = signs;
    copy.legacyUris = legacyUris;
    copy.droppable = droppable;
    copy.requiresSignatures = requiresSignatures;
    copy.requiresEncryption = requiresEncryption;
    copy.mayBeUnsigned = mayBeUnsigned;
    return copy;
  }

  Items itemsOf(BodyKind kind) {
    return items != null ? items : Items.standard(kind);
  }

  /**
   * The keys that a name may mean. A sender may leave the name out when there is only one key to
   * mean.
   */
  List<HopKeys> keys(String keyName) {
    OptionalInt id = keyName.isEmpty() ? OptionalInt.of(current.id()) : KeyNames.parse(keyName);
    if (id.isEmpty()) {
      return List.of();
    }
    return id.getAsInt() == current.id()
        ? current.candidates()
        : others.apply(id.getAsInt()).map(HopKeys::candidates).orElse(List.of());
  }
}

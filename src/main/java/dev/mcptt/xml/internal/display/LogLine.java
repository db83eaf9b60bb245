package dev.mcptt.xml.internal.display;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.internal.declaration.Primitive;
import dev.mcptt.xml.internal.declaration.SimpleType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Describes a body only in words that its schema has, so that nothing of a user can be in it. */
public final class LogLine {
  private LogLine() {}

  public static String of(String kind, BoundElement bound) {
    Set<String> words = new LinkedHashSet<>(List.of(kind));
    ValueWalk.walk(kind, bound, shown -> word(shown).ifPresent(words::add));
    return String.join(" ", words);
  }

  private static Optional<String> word(Shown shown) {
    if (shown.details().containsKey("namespace")) {
      return Optional.of(
          shown.place().path().matches("/xcap-diff/document[^/]*/(add|replace|remove)\\b.*")
              ? "(patches)"
              : "(unknown-content)");
    }
    SimpleType type = shown.place().type();
    String name = shown.place().name().replace("@", "");
    if (type == null) {
      return shown.state() == Shown.State.UNREADABLE
          ? Optional.of(name + "=(unreadable)")
          : Optional.of(name)
              .filter(
                  unused ->
                      Boolean.TRUE.equals(shown.value())
                          || (shown.place().depth() == 1 && !name.endsWith("-Params")));
    }
    if (type.primitive() != Primitive.BOOLEAN && type.values().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        name
            + "="
            + (shown.state() != Shown.State.PLAIN
                ? "(" + shown.state().id() + ")"
                : type.lists(shown.text()) ? shown.text() : "(other)"));
  }
}

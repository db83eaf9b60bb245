package dev.mcptt.xml.body;

import dev.mcptt.xml.internal.display.Shown;
import dev.mcptt.xml.internal.display.ValueWalk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * One value of a body, as {@link Body#values} lists it.
 *
 * @param path where it stands, such as {@code /mcpttinfo/mcptt-Params/emergency-ind}; several
 *     elements of one name are numbered from 1
 * @param state whether it can be read
 * @param value if it is plain: a Boolean, a BigDecimal in the unit, a String, or for a code such as
 *     a cell ID its class from {@link dev.mcptt.xml.value}
 * @param unit {@code m}, {@code s}, {@code ms} or {@code degrees}
 * @param text the value in words, or what stands in its place
 */
public record BodyValue(
    String path, State state, Optional<Object> value, Optional<String> unit, String text) {
  /** Whether a value can be read. Later versions may add constants. */
  public enum State {
    /** It can. */
    PLAIN,
    /** It is still encrypted. */
    ENCRYPTED,
    /** It is a secret, which is never shown. */
    MASKED,
    /** It does not fit its type, or is given twice. */
    UNREADABLE,
    /** No schema describes it, so there is only its text. */
    UNKNOWN
  }

  static List<BodyValue> of(Body body) {
    List<BodyValue> values = new ArrayList<>();
    ValueWalk.walk(
        body.kind().id(),
        body.bound(),
        shown -> {
          if (shown.state() != Shown.State.CONTAINER) {
            values.add(
                new BodyValue(
                    shown.place().path(),
                    State.valueOf(shown.state().name()),
                    Optional.ofNullable(shown.value()),
                    Optional.ofNullable((String) shown.details().get("unit")),
                    shown.text()));
          }
        });
    return Collections.unmodifiableList(values);
  }
}

package dev.mcptt.xml.cli.report;

import dev.mcptt.xml.body.Body;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * One line of {@code show}, for a report that lays it out itself.
 *
 * @param state as in the JSON of {@code show}, or {@code container}
 */
public record ValueRow(int depth, String name, String path, String state, String text) {
  public static void forEach(Body body, Consumer<ValueRow> action) {
    ValueWalk.walk(
        body,
        shown ->
            action.accept(
                new ValueRow(
                    shown.depth(),
                    shown.name(),
                    shown.path(),
                    shown.state().name().toLowerCase(Locale.ROOT),
                    shown.text())));
  }

  public boolean isEncrypted() {
    return state.equals("encrypted");
  }
}

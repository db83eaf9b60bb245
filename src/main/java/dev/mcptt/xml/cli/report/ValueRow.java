package dev.mcptt.xml.cli.report;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.internal.display.ValueWalk;
import java.util.function.Consumer;

/**
 * One line of {@code show}, for a report that lays it out itself.
 *
 * @param state as in the JSON of {@code show}, or {@code container}
 */
public record ValueRow(int depth, String name, String path, String state, String text) {
  public static void forEach(Body body, Consumer<ValueRow> action) {
    ValueWalk.walk(
        body.kind().id(),
        body.bound(),
        shown ->
            action.accept(
                new ValueRow(
                    shown.place().depth(),
                    shown.place().name(),
                    shown.place().path(),
                    shown.state().id(),
                    shown.text())));
  }

  public boolean isEncrypted() {
    return state.equals("encrypted");
  }
}

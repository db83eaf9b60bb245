package dev.mcptt.xml.cli.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a message beyond its bodies. What does not apply is empty.
 *
 * @param procedure the name and the clause of its procedure
 * @param call the Call-ID of the first leg of its call
 * @param joinedBy what joined its own leg to that call
 * @param repeats where the very same message stood before
 * @param passesOn where the request stood that its sender had received, and passes on with it
 * @param changes how it differs from that request; null if they were not compared
 */
public record Context(
    String procedure,
    String call,
    String joinedBy,
    String repeats,
    String passesOn,
    @Nullable List<Change> changes) {
  public static final Context NONE = ofProcedure("");

  /** What a hop did to one value, header or body. */
  public record Change(Verb verb, String name, String text) {}

  public enum Verb {
    DROPPED,
    CHANGED,
    ADDED
  }

  public static Context ofProcedure(String procedure) {
    return new Context(procedure, "", "", "", "", null);
  }
}

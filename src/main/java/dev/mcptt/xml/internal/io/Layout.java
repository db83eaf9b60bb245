package dev.mcptt.xml.internal.io;

/**
 * The options of the output.
 *
 * @param bareValues whether values go without their wrappers, as old peers want them
 */
public record Layout(boolean indent, boolean bareValues) {
  public static final Layout COMPACT = new Layout(false, false);
}

package dev.mcptt.xml.generator;

import java.util.Locale;

/** Turns the names of a schema into those of Java. */
final class Names {
  static final String LIBRARY = "dev.mcptt.xml.";

  private Names() {}

  /** {@code call-id}, {@code callId} and {@code CallID} all give {@code CALL_ID}. */
  static String constant(String name) {
    String constant =
        name.replace("ProSe", "Prose")
            .replace("MCVideo", "Mcvideo")
            .replace("MCData", "Mcdata")
            .replaceAll("(?<=[a-z])(?=[A-Z0-9])|(?<=[A-Z])(?=[A-Z][a-z]{2})", "_")
            .replaceAll("[^A-Za-z0-9]+", "_")
            .toUpperCase(Locale.ROOT);
    return Character.isDigit(constant.charAt(0)) ? "_" + constant : constant;
  }

  static String literal(String text) {
    return '"' + text + '"';
  }

  /** Text for a Javadoc comment. */
  static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("@", "&#64;");
  }
}

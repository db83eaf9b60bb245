package dev.mcptt.xml.internal.declaration;

/** What stands in for a part that a validating peer requires and a sender may leave out. */
public enum Supplied {
  NOTHING,
  /** An element without content, or an attribute without text. */
  EMPTY,
  /** The parent's attribute of the same name. */
  INHERITED
}

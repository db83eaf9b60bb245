package dev.mcptt.xml.internal.tree;

/**
 * Something unreadable that an element was read with. Writing lets it through, and refuses any
 * other.
 *
 * @param element the name of the faulty element; empty for one that the schema does not describe
 * @param part its attribute, the child that it lacks, or empty for its own content
 */
public record Fault(String element, String part) {}

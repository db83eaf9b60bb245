package dev.mcptt.xml.value;

/**
 * A geographical area of a location trigger: nearly always one shape, and otherwise {@link Shapes}.
 */
public sealed interface Area permits Polygon, Arc, Shapes {}

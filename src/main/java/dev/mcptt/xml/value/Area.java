package dev.mcptt.xml.value;

/** A geographical area of a location trigger. */
public sealed interface Area permits Polygon, Arc {}

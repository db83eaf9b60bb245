/** What the schemas in {@code xsd/} say about each element, attribute and type. */
@NullMarked
package dev.mcptt.xml.internal.declaration;

import org.jspecify.annotations.NullMarked;

/** Loads the shipped schemas, for the lenient pass and for the JDK's validator. */
@NullMarked
package dev.mcptt.xml.internal.schema;

import org.jspecify.annotations.NullMarked;

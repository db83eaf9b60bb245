/** The bounds that keep hostile input cheap. */
@NullMarked
package dev.mcptt.xml.limit;

import org.jspecify.annotations.NullMarked;

/** The element tree that all passes share, and the schema components that describe it. */
@NullMarked
package dev.mcptt.xml.internal.model;

import org.jspecify.annotations.NullMarked;

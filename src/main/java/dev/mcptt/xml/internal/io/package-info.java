/** Octets to an element tree and back. */
@NullMarked
package dev.mcptt.xml.internal.io;

import org.jspecify.annotations.NullMarked;

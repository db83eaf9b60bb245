/** The one way from a public class to the internal object behind it. */
@NullMarked
package dev.mcptt.xml.internal.access;

import org.jspecify.annotations.NullMarked;

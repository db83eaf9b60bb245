/** The one lenient pass: it brings any tree into the conforming form, and reports each step. */
@NullMarked
package dev.mcptt.xml.internal.lenient;

import org.jspecify.annotations.NullMarked;

/**
 * Immutable values in real units, range-checked, with their codes at hand. What is out of range
 * throws {@link IllegalArgumentException}.
 */
@NullMarked
package dev.mcptt.xml.value;

import org.jspecify.annotations.NullMarked;

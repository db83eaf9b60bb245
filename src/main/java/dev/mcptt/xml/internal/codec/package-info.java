/** The steps from octets to bodies and back, for the packages above it to combine. */
@NullMarked
package dev.mcptt.xml.internal.codec;

import org.jspecify.annotations.NullMarked;

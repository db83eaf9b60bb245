/** Value types that several kinds of body use. */
@NullMarked
package dev.mcptt.xml.internal.keys;

import org.jspecify.annotations.NullMarked;

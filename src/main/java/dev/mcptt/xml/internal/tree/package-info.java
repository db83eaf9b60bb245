/** The tree of elements that every pass works on. */
@NullMarked
package dev.mcptt.xml.internal.tree;

import org.jspecify.annotations.NullMarked;

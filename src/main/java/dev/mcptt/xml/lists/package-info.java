/** The resource-lists body. */
@NullMarked
package dev.mcptt.xml.lists;

import org.jspecify.annotations.NullMarked;

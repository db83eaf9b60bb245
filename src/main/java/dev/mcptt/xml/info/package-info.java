/** The mcptt-info body. */
@NullMarked
package dev.mcptt.xml.info;

import org.jspecify.annotations.NullMarked;

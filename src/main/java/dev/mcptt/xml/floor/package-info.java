/** The floor request body. */
@NullMarked
package dev.mcptt.xml.floor;

import org.jspecify.annotations.NullMarked;

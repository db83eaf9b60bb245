/** The poc-settings body. */
@NullMarked
package dev.mcptt.xml.poc;

import org.jspecify.annotations.NullMarked;

/** The simple-filter body. */
@NullMarked
package dev.mcptt.xml.filter;

import org.jspecify.annotations.NullMarked;

/** The mcdata-info body. */
@NullMarked
package dev.mcptt.xml.mcdata;

import org.jspecify.annotations.NullMarked;

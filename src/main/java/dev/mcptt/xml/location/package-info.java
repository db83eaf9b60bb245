/** The location-info body. */
@NullMarked
package dev.mcptt.xml.location;

import org.jspecify.annotations.NullMarked;

/** Lists the values of a body for people, logs and JSON. */
@NullMarked
package dev.mcptt.xml.internal.display;

import org.jspecify.annotations.NullMarked;

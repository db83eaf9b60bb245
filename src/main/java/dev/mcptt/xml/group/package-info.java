/** The group document. */
@NullMarked
package dev.mcptt.xml.group;

import org.jspecify.annotations.NullMarked;

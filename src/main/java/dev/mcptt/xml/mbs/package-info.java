/** The MBS usage body. */
@NullMarked
package dev.mcptt.xml.mbs;

import org.jspecify.annotations.NullMarked;

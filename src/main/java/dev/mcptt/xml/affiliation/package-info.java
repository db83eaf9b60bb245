/** The affiliation command body. */
@NullMarked
package dev.mcptt.xml.affiliation;

import org.jspecify.annotations.NullMarked;

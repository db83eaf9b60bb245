/** The body that holds signatures. */
@NullMarked
package dev.mcptt.xml.signed;

import org.jspecify.annotations.NullMarked;

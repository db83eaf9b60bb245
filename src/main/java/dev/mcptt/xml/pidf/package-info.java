/** The PIDF body, with affiliation and functional-alias status. */
@NullMarked
package dev.mcptt.xml.pidf;

import org.jspecify.annotations.NullMarked;

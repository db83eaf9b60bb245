/** Tells which procedure of TS 24.379 a SIP message belongs to, and what it lacks for that. */
@NullMarked
package dev.mcptt.xml.procedure;

import org.jspecify.annotations.NullMarked;

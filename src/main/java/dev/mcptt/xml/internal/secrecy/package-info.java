/** The two decisions that everything else defers to: what is encrypted, and what is secret. */
@NullMarked
package dev.mcptt.xml.internal.secrecy;

import org.jspecify.annotations.NullMarked;

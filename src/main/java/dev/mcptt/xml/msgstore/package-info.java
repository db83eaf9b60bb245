/** The control of the MCData message store: TS 24.282 D.7. */
@NullMarked
package dev.mcptt.xml.msgstore;

import org.jspecify.annotations.NullMarked;

/** The UE initial configuration. */
@NullMarked
package dev.mcptt.xml.ueinit;

import org.jspecify.annotations.NullMarked;

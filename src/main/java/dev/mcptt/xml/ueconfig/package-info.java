/** The MCPTT UE configuration. */
@NullMarked
package dev.mcptt.xml.ueconfig;

import org.jspecify.annotations.NullMarked;

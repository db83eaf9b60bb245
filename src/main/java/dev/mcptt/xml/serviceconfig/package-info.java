/** The MCPTT service configuration. */
@NullMarked
package dev.mcptt.xml.serviceconfig;

import org.jspecify.annotations.NullMarked;

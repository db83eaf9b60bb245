/** The MBMS usage body. */
@NullMarked
package dev.mcptt.xml.mbms;

import org.jspecify.annotations.NullMarked;

/** The regroup body. */
@NullMarked
package dev.mcptt.xml.regroup;

import org.jspecify.annotations.NullMarked;

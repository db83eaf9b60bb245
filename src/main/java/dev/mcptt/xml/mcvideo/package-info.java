/** The mcvideo-info body. */
@NullMarked
package dev.mcptt.xml.mcvideo;

import org.jspecify.annotations.NullMarked;

/** The conference-info body. */
@NullMarked
package dev.mcptt.xml.conference;

import org.jspecify.annotations.NullMarked;

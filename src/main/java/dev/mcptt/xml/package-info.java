/** The entry point: {@link dev.mcptt.xml.McpttXml} decodes, validates and encodes bodies. */
@NullMarked
package dev.mcptt.xml;

import org.jspecify.annotations.NullMarked;

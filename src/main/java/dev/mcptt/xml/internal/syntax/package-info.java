/** The smallest pieces of XML and of text: characters, attributes, dates and lines. */
@NullMarked
package dev.mcptt.xml.internal.syntax;

import org.jspecify.annotations.NullMarked;

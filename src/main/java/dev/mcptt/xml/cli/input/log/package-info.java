/** Finds SIP messages in text, and takes off what a log put around them. */
@NullMarked
package dev.mcptt.xml.cli.input.log;

import org.jspecify.annotations.NullMarked;

/** What every source of input gives: bodies, SIP messages, and what could not be read. */
@NullMarked
package dev.mcptt.xml.cli.input;

import org.jspecify.annotations.NullMarked;

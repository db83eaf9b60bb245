/** Finds SIP messages in the datagrams and streams that tshark takes out of a capture. */
@NullMarked
package dev.mcptt.xml.cli.input.capture;

import org.jspecify.annotations.NullMarked;

/** The bodies of SIP messages, single or multipart, for any SIP stack. */
@NullMarked
package dev.mcptt.xml.sip;

import org.jspecify.annotations.NullMarked;

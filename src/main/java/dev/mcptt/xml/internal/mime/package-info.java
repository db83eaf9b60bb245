/** The headers, framing and encodings of a SIP body, as a tree of parts. */
@NullMarked
package dev.mcptt.xml.internal.mime;

import org.jspecify.annotations.NullMarked;

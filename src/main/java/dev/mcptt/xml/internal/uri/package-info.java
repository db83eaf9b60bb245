/** SIP URIs, name-addr, percent-coding and encrypted URIs. Everything here takes linear time. */
@NullMarked
package dev.mcptt.xml.internal.uri;

import org.jspecify.annotations.NullMarked;

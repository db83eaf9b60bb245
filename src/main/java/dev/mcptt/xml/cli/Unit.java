package dev.mcptt.xml.cli;

import dev.mcptt.xml.sip.SipMessage;
import org.jspecify.annotations.Nullable;

/**
 * One body on its own, or one SIP message.
 *
 * @param bytes the body, where there is no message
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Unit(Origin origin, byte[] bytes, @Nullable SipMessage message) {}

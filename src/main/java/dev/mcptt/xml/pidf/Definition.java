package dev.mcptt.xml.pidf;

import dev.mcptt.xml.bind.pidf.PresenceDocument;
import dev.mcptt.xml.internal.rules.Kind;

/** The presence document, whose schema says all. */
final class Definition extends Kind<PresenceDocument> {
  Definition() {
    super(Presence.class, PresenceDocument.class, Presence::of);
  }
}

package dev.mcptt.xml.location;

import dev.mcptt.xml.bind.location.LocationDocument;
import dev.mcptt.xml.internal.rules.Kind;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.tree.Node;

/** The location body. */
final class Definition extends Kind<LocationDocument> {
  Definition() {
    super(LocationInfo.class, LocationDocument.class, LocationInfo::of);
  }

  @Override
  protected void checkProse(Node root, ProseReport report) {
    LocationRules.check(root, report);
  }
}

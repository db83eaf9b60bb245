package dev.mcptt.xml.location;

import dev.mcptt.xml.bind.location.LocationDocument;
import dev.mcptt.xml.internal.model.Node;
import dev.mcptt.xml.internal.rules.Kind;
import dev.mcptt.xml.internal.rules.Report;

/** The location body. */
final class Definition extends Kind<LocationDocument> {
  Definition() {
    super(LocationInfo.class, LocationDocument.class, LocationInfo::of);
  }

  @Override
  protected void checkProse(Node root, Report report) {
    LocationRules.check(root, report);
  }
}

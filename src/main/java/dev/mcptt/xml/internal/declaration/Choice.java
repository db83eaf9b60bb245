package dev.mcptt.xml.internal.declaration;

import java.util.ArrayList;
import java.util.List;

/**
 * A choice that does not repeat: at most one of its members may be present. Compared by identity.
 */
public final class Choice {
  public final List<ElementDecl> members = new ArrayList<>();
  public boolean required;
  public boolean hasWildcard;
}

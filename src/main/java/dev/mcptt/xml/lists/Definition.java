package dev.mcptt.xml.lists;

import dev.mcptt.xml.bind.lists.ResourceListsDocument;
import dev.mcptt.xml.internal.rules.Kind;

/** The resource lists, whose schema says all. */
final class Definition extends Kind<ResourceListsDocument> {
  Definition() {
    super(ResourceLists.class, ResourceListsDocument.class, ResourceLists::of);
  }
}

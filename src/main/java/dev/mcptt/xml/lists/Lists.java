package dev.mcptt.xml.lists;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.bind.lists.Entry;
import dev.mcptt.xml.bind.lists.ResourceList;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;

/** The keys of {@link ResourceLists}, and of its lists and entries. */
public final class Lists {
  /** Of the body or of a list: each list directly in it ({@code list}). */
  public static final Key<BoundElement, Section<ResourceList>> LIST =
      Key.of("list", ValueType.section(ResourceList.class));

  /** Of a list or an entry: its name for people ({@code display-name}). */
  public static final Key<BoundElement, String> DISPLAY_NAME =
      Key.of("display-name", ValueType.TEXT);

  /** Of a list: its name (<code>&#64;name</code>). */
  public static final Key<ResourceList, String> NAME = Key.of("@name", ValueType.TEXT);

  /** Of a list: each user ({@code entry}). */
  public static final Key<ResourceList, Section<Entry>> ENTRY =
      Key.of("entry", ValueType.section(Entry.class));

  /** Of a list: each reference to an entry elsewhere (<code>entry-ref/&#64;ref</code>). */
  public static final Key<ResourceList, String> ENTRY_REF =
      Key.of("entry-ref/@ref", ValueType.TEXT);

  /** Of a list: each reference to a list elsewhere (<code>external/&#64;anchor</code>). */
  public static final Key<ResourceList, String> EXTERNAL =
      Key.of("external/@anchor", ValueType.TEXT);

  /** Of an entry: the MCPTT ID (<code>&#64;uri</code>). */
  public static final Key<Entry, String> URI = Key.of("@uri", ValueType.TEXT);

  /**
   * Of an entry: whether others may learn of it; absent means bcc (<code>&#64;copyControl</code>).
   */
  public static final Key<Entry, CopyControl> COPY_CONTROL =
      Key.of("@copyControl", CopyControl.TYPE);

  /**
   * Of an entry: others see it without its URI; absent means false (<code>&#64;anonymize</code>).
   */
  public static final Key<Entry, Boolean> ANONYMIZE = Key.of("@anonymize", ValueType.BOOLEAN);

  /**
   * Of an entry: how many anonymous users it stands for; absent means one (<code>&#64;count</code>
   * ).
   */
  public static final Key<Entry, Integer> COUNT = Key.of("@count", ValueType.INT);

  /** Of an entry: the functional alias of the user ({@code functional-alias}). */
  public static final Key<Entry, String> FUNCTIONAL_ALIAS =
      Key.of("functional-alias", ValueType.TEXT);

  private Lists() {}
}

package dev.mcptt.xml.filter;

import dev.mcptt.xml.bind.filter.Change;
import dev.mcptt.xml.bind.filter.Filter;
import dev.mcptt.xml.bind.filter.FilterSetDocument;
import dev.mcptt.xml.bind.filter.FilterTrigger;
import dev.mcptt.xml.bind.filter.NsBinding;
import dev.mcptt.xml.bind.filter.Selector;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;

/** The keys of {@link SimpleFilter}, and of its filters. A selector is text as it was written. */
public final class Filters {
  /** The event package that the filters are for (<code>&#64;package</code>). */
  public static final Key<FilterSetDocument, String> EVENT_PACKAGE =
      Key.of("@package", ValueType.TEXT);

  /** Each prefix that the selectors use ({@code ns-bindings/ns-binding}). */
  public static final Key<FilterSetDocument, Section<NsBinding>> BINDING =
      Key.of("ns-bindings/ns-binding", ValueType.section(NsBinding.class));

  /** Each filter ({@code filter}). */
  public static final Key<FilterSetDocument, Section<Filter>> FILTER =
      Key.of("filter", ValueType.section(Filter.class));

  /** Of a binding: the prefix (<code>&#64;prefix</code>). */
  public static final Key<NsBinding, String> PREFIX = Key.of("@prefix", ValueType.TEXT);

  /** Of a binding: what it stands for (<code>&#64;urn</code>). */
  public static final Key<NsBinding, String> NAMESPACE = Key.of("@urn", ValueType.TEXT);

  /** Of a filter: its name within the subscription (<code>&#64;id</code>). */
  public static final Key<Filter, String> ID = Key.of("@id", ValueType.TEXT);

  /** Of a filter: the resource that it is for (<code>&#64;uri</code>). */
  public static final Key<Filter, String> URI = Key.of("@uri", ValueType.TEXT);

  /** Of a filter: the domain whose resources it is for (<code>&#64;domain</code>). */
  public static final Key<Filter, String> DOMAIN = Key.of("@domain", ValueType.TEXT);

  /** Of a filter: the earlier filter of this ID is withdrawn (<code>&#64;remove</code>). */
  public static final Key<Filter, Boolean> REMOVE = Key.of("@remove", ValueType.BOOLEAN);

  /** Of a filter: it applies, as it does if this is absent (<code>&#64;enabled</code>). */
  public static final Key<Filter, Boolean> ENABLED = Key.of("@enabled", ValueType.BOOLEAN);

  /** Of a filter: each part that is wanted ({@code what/include}). */
  public static final Key<Filter, Section<Selector>> INCLUDE =
      Key.of("what/include", ValueType.section(Selector.class));

  /** Of a filter: each part of those that is not ({@code what/exclude}). */
  public static final Key<Filter, Section<Selector>> EXCLUDE =
      Key.of("what/exclude", ValueType.section(Selector.class));

  /** Of a filter: each condition for a notification ({@code trigger}). */
  public static final Key<Filter, Section<FilterTrigger>> TRIGGER =
      Key.of("trigger", ValueType.section(FilterTrigger.class));

  /** Of an include or exclude: its text. */
  public static final Key<Selector, String> SELECTOR = Key.of(".", ValueType.TEXT);

  /**
   * Of an include or exclude: what that text is; XPath if this is absent (<code>&#64;type</code>).
   */
  public static final Key<Selector, SelectorType> SELECTOR_TYPE =
      Key.of("@type", SelectorType.TYPE);

  /** Of a trigger: each value that has to change ({@code changed}). */
  public static final Key<FilterTrigger, Section<Change>> CHANGED =
      Key.of("changed", ValueType.section(Change.class));

  /** Of a trigger: each selector of what has to appear ({@code added}). */
  public static final Key<FilterTrigger, String> ADDED = Key.of("added", ValueType.TEXT);

  /** Of a trigger: each selector of what has to go ({@code removed}). */
  public static final Key<FilterTrigger, String> REMOVED = Key.of("removed", ValueType.TEXT);

  /** Of a change: the selector of the value. */
  public static final Key<Change, String> CHANGED_SELECTOR = Key.of(".", ValueType.TEXT);

  /** Of a change: the value before (<code>&#64;from</code>). */
  public static final Key<Change, String> CHANGED_FROM = Key.of("@from", ValueType.TEXT);

  /** Of a change: the value after (<code>&#64;to</code>). */
  public static final Key<Change, String> CHANGED_TO = Key.of("@to", ValueType.TEXT);

  /** Of a change: the decimal amount (<code>&#64;by</code>). */
  public static final Key<Change, String> CHANGED_BY = Key.of("@by", ValueType.TEXT);

  private Filters() {}
}

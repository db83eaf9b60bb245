package dev.mcptt.xml.filter;

import dev.mcptt.xml.bind.filter.Filter;
import dev.mcptt.xml.bind.filter.FilterSetDocument;
import dev.mcptt.xml.bind.filter.Selector;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.value.Service;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The part of a presence document that a subscriber wants (RFC 4661, TS 24.379 9.3.2 and 9A.3.2).
 * Selectors stay text and are never evaluated. Its keys are in {@link Filters}.
 */
public final class SimpleFilter extends BoundBody<FilterSetDocument, SimpleFilter> {
  private static final String PIDF_PREFIX = "pidf";

  private SimpleFilter(FilterSetDocument bound) {
    super(BodyKind.SIMPLE_FILTER, bound, SimpleFilter::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static SimpleFilter of(FilterSetDocument bound) {
    return new SimpleFilter(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static SimpleFilter create() {
    return of(new FilterSetDocument());
  }

  /** Returns the filter of an MCPTT subscription to the affiliations of one client or user. */
  public static SimpleFilter affiliation(String id) {
    return affiliation(Service.MCPTT, id);
  }

  /** Returns the filter of a subscription to the affiliations of one client or user. */
  public static SimpleFilter affiliation(Service service, String id) {
    return ofTuple(id).bind(service.id() + "PI10", "urn:3gpp:ns:" + service.id() + "PresInfo:1.0");
  }

  /**
   * Returns the filter of an MCPTT subscription to the functional aliases of one user, or to one
   * alias.
   */
  public static SimpleFilter functionalAlias(String id) {
    return functionalAlias(Service.MCPTT, id);
  }

  /**
   * Returns the filter of a subscription to the functional aliases of one user, or to one alias.
   */
  public static SimpleFilter functionalAlias(Service service, String id) {
    return ofTuple(id)
        .bind(service.id() + "PIFA10", "urn:3gpp:ns:" + service.id() + "PresInfoFA:1.0");
  }

  private static SimpleFilter ofTuple(String id) {
    SimpleFilter body = create().bind(PIDF_PREFIX, BodyKind.PIDF.namespace());
    body.append(Filters.FILTER)
        .set(Filters.ID, "1")
        .append(Filters.INCLUDE)
        .set(Filters.SELECTOR, TupleSelector.of(PIDF_PREFIX, id));
    return body;
  }

  private SimpleFilter bind(String prefix, String namespace) {
    append(Filters.BINDING).set(Filters.PREFIX, prefix).set(Filters.NAMESPACE, namespace);
    return this;
  }

  /**
   * Returns the clients, users or aliases whose tuples the filters in force select. It is empty
   * unless they do nothing else than include tuples by their ID; read the selectors then. An ID
   * that is encrypted throws.
   */
  public List<String> selectedIds() {
    Predicate<String> isPidfPrefix = pidfPrefixes();
    Set<String> ids = new LinkedHashSet<>();
    for (Section<Filter> filter : getAll(Filters.FILTER)) {
      if (filter.get(Filters.REMOVE).orElse(false) || !filter.get(Filters.ENABLED).orElse(true)) {
        continue;
      }
      List<Optional<String>> selected =
          filter.getAll(Filters.INCLUDE).stream()
              .map(include -> idIn(include, isPidfPrefix))
              .toList();
      if (selected.isEmpty()
          || selected.contains(Optional.<String>empty())
          || filter.has(Filters.EXCLUDE)) {
        return List.of();
      }
      selected.forEach(id -> ids.add(id.orElseThrow()));
    }
    return List.copyOf(ids);
  }

  /** Without a binding, the usual prefix or none can only mean PIDF. */
  private Predicate<String> pidfPrefixes() {
    Map<String, Boolean> bound = new HashMap<>();
    getAll(Filters.BINDING)
        .forEach(
            binding ->
                bound.merge(
                    binding.require(Filters.PREFIX),
                    binding.require(Filters.NAMESPACE).equals(BodyKind.PIDF.namespace()),
                    Boolean::logicalAnd));
    return prefix -> bound.getOrDefault(prefix, prefix.isEmpty() || prefix.equals(PIDF_PREFIX));
  }

  private static Optional<String> idIn(Section<Selector> include, Predicate<String> isPidfPrefix) {
    if (!include.get(Filters.SELECTOR_TYPE).orElse(SelectorType.XPATH).equals(SelectorType.XPATH)) {
      return Optional.empty();
    }
    Optional<String> id = TupleSelector.idIn(include.require(Filters.SELECTOR), isPidfPrefix);
    if (id.filter(Ciphertexts::isUri).isPresent()) {
      throw Code.PROTECTION_ENCRYPTED.unreadable(
          "/filter-set/filter/what/include",
          "selects an encrypted ID, and a selector is never decrypted");
    }
    return id;
  }
}

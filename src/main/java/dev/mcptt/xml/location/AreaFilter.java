package dev.mcptt.xml.location;

import dev.mcptt.xml.bind.location.LocationFilter;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.ValueType;

/**
 * A condition on the clients whose location is asked for.
 *
 * @param area the identifier of an area
 * @param inside whether a client must be in it, or out of it
 */
public record AreaFilter(String area, boolean inside) {
  private static final Key<LocationFilter, String> AREA = Key.of("AreaIdentifier", ValueType.TEXT);
  private static final Key<LocationFilter, Boolean> INSIDE = Key.of("AreaIn", ValueType.BOOLEAN);

  static final ValueType<AreaFilter> TYPE =
      ValueType.composite(
          LocationFilter.class,
          filter -> new AreaFilter(filter.require(AREA), filter.require(INSIDE)),
          (section, filter) -> section.set(AREA, filter.area).set(INSIDE, filter.inside));
}

package dev.mcptt.xml.internal.keys;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.value.ServiceAreas;
import dev.mcptt.xml.value.Tmgi;

/** How the values of a broadcast bearer are written, in the MBMS and the MBS body alike. */
public final class BearerTypes {
  private static final Key<BoundElement, ServiceAreas> AREA_ID =
      Key.of(
          "mbms-service-area-id", ValueType.of(ServiceAreas::ofHex, one -> one.hex().substring(2)));

  public static final ValueType<Tmgi> TMGI = ValueType.of(Tmgi::ofHex, Tmgi::hex);

  /** Reads one code or a whole list in each child, and writes one code in each. */
  public static final ValueType<ServiceAreas> SERVICE_AREAS =
      ValueType.composite(
          BoundElement.class,
          list ->
              new ServiceAreas(
                  list.getAll(AREA_ID).stream().flatMap(some -> some.codes().stream()).toList()),
          (list, areas) ->
              list.setAll(
                  AREA_ID, areas.codes().stream().map(code -> ServiceAreas.of(code)).toList()));

  private BearerTypes() {}
}

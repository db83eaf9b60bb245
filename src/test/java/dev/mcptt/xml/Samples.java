package dev.mcptt.xml;

import dev.mcptt.xml.affiliation.AffiliationCommand;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.floor.FloorRequest;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.lists.Lists;
import dev.mcptt.xml.location.Location;
import dev.mcptt.xml.location.Requested;
import dev.mcptt.xml.location.Triggers;
import dev.mcptt.xml.mbms.Mbms;
import dev.mcptt.xml.mbs.Mbs;
import dev.mcptt.xml.pidf.Pidf;
import dev.mcptt.xml.poc.Poc;
import dev.mcptt.xml.regroup.Regroup;
import dev.mcptt.xml.signed.Signatures;
import dev.mcptt.xml.testing.Fixture;
import dev.mcptt.xml.testing.Fixtures;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Small bodies and look-ups that many tests need. */
public final class Samples {
  public static final McpttXml XML = McpttXml.create();
  public static final String INFO_START =
      "<mcpttinfo xmlns=\"urn:3gpp:ns:mcpttInfo:1.0\"><mcptt-Params>";
  public static final String INFO_END = "</mcptt-Params></mcpttinfo>";

  private Samples() {}

  public static String infoXml(String params) {
    return INFO_START + params + INFO_END;
  }

  public static McpttInfo info(String params) {
    return XML.decode(McpttInfo.class, infoXml(params)).body();
  }

  public static String wrapped(String name, String wrapper, String value) {
    return "<"
        + name
        + " type=\"Normal\"><"
        + wrapper
        + ">"
        + value
        + "</"
        + wrapper
        + "></"
        + name
        + ">";
  }

  public static List<String> codes(List<Finding> findings) {
    return findings.stream().map(Finding::code).toList();
  }

  public static List<Fixture> bodies() {
    return Fixtures.all().stream().filter(fixture -> fixture.kind().isPresent()).toList();
  }

  /** Every public key, with the bound class that it starts from. */
  public static Map<Key<?, ?>, Class<?>> keys() {
    Map<Key<?, ?>, Class<?>> keys = new LinkedHashMap<>();
    for (Class<?> holder :
        List.of(
            Info.class,
            Location.class,
            Requested.class,
            Triggers.class,
            Mbms.class,
            Mbs.class,
            AffiliationCommand.class,
            FloorRequest.class,
            Regroup.class,
            Signatures.class,
            Poc.class,
            Pidf.class,
            Lists.class)) {
      for (Field field : holder.getFields()) {
        try {
          keys.put(
              (Key<?, ?>) field.get(null),
              (Class<?>) ((ParameterizedType) field.getGenericType()).getActualTypeArguments()[0]);
        } catch (IllegalAccessException impossible) {
          throw new LinkageError(field.toString(), impossible);
        }
      }
    }
    return keys;
  }
}

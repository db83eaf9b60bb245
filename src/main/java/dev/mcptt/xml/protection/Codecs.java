package dev.mcptt.xml.protection;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.internal.codec.Codec;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Reaches the settings of a codec, so that they are not public API. */
final class Codecs {
  private static final VarHandle CODEC;

  static {
    try {
      CODEC =
          MethodHandles.privateLookupIn(McpttXml.class, MethodHandles.lookup())
              .findVarHandle(McpttXml.class, "codec", Codec.class);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("McpttXml.codec", impossible);
    }
  }

  private Codecs() {}

  static Codec of(McpttXml xml) {
    return (Codec) CODEC.get(xml);
  }
}

package dev.mcptt.xml.protection;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.internal.codec.Codec;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.sip.Part;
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

  static Tree read(Part part, Codec codec) {
    Findings findings = Findings.forReading(codec.limits());
    Tree tree = Tree.parse(codec.reader(), part.decodedContent(), part.contentType(), findings);
    codec.accept(tree, findings);
    tree.forgetPrefixes();
    return tree;
  }
}

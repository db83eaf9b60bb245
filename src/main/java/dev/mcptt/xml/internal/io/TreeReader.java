package dev.mcptt.xml.internal.io;

import com.ctc.wstx.api.WstxInputProperties;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import java.io.CharArrayReader;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Parses XML into an element tree with Woodstox, within the limits. Thread-safe. */
public final class TreeReader {
  private static final ReaderFactory USUAL_FACTORY = factory(Limits.defaults());

  private static final int LARGEST_SCRATCH = 1 << 16;
  private static final Pool<char[]> SCRATCH = new Pool<>(() -> new char[4096]);

  private final ReaderFactory factory;
  private final Limits limits;

  public TreeReader(Limits limits) {
    this.limits = limits;
    this.factory =
        attributeRoom(limits) == attributeRoom(Limits.defaults()) ? USUAL_FACTORY : factory(limits);
  }

  private static ReaderFactory factory(Limits limits) {
    // Built directly: look-up fails under the class loader of a SIP container.
    ReaderFactory factory = new ReaderFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Each text comes whole, so that no surrogate pair is split. We join it to any CDATA ourselves.
    factory.setProperty(WstxInputProperties.P_MIN_TEXT_SEGMENT, Integer.MAX_VALUE);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    // Its cache of interned namespaces would keep a peer's, however long.
    factory.setProperty(XMLInputFactory2.P_INTERN_NS_URIS, false);
    factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTES_PER_ELEMENT, attributeRoom(limits));
    factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
    return factory;
  }

  /** Woodstox counts both together, and has to stop before its search for duplicates gets slow. */
  private static int attributeRoom(Limits limits) {
    return 2 * (limits.get(Limit.ATTRIBUTES) + limits.get(Limit.NAMESPACES));
  }

  /** Tells the parser the names of a schema. */
  public static void learnNames(BodySchema schema) {
    // The stand-in around a plaintext has the first name.
    Set<String> names = new TreeSet<>(List.of("content", "xsi", "schemaLocation"));
    names.addAll(schema.prefixes().values());
    for (ElementDecl decl : schema.declarations()) {
      names.add(decl.name);
      decl.type.attributes.forEach(attribute -> names.add(attribute.name()));
    }
    char[] document = ("<content><" + String.join("/><", names) + "/></content>").toCharArray();
    USUAL_FACTORY.learnFrom(
        () ->
            new TreeReader(Limits.defaults())
                .read(new Characters(document, 0, document.length, 0)));
  }

  public Node read(Characters document) {
    return parse(document, false, 0, null);
  }

  /** Reads octets, whose charset parameter may be given. */
  public Node read(byte[] bytes, @Nullable String charset, Findings findings) {
    return parse(bytes, charset, findings, false, null);
  }

  /** Reads octets no further than the start tag of the root. */
  public Node readRoot(byte[] bytes, @Nullable String charset, Findings findings) {
    return parse(bytes, charset, findings, true, null);
  }

  /** Reads a document for the JDK's signatures. */
  public Element readDom(byte[] bytes, @Nullable String charset, Findings findings) {
    Dom dom = new Dom();
    parse(bytes, charset, findings, false, dom);
    return dom.root();
  }

  /** Reads an element that will stand below so many others. */
  public Node readAtDepth(Characters document, int depth) {
    return parse(document, false, depth, null);
  }

  private Node parse(
      byte[] bytes,
      @Nullable String charset,
      Findings findings,
      boolean rootOnly,
      @Nullable Dom copy) {
    char[] scratch = SCRATCH.take();
    Characters document = Encodings.decode(bytes, charset, findings, scratch);
    Node root = parse(document, rootOnly, 0, copy);
    SCRATCH.giveBack(document.chars().length <= LARGEST_SCRATCH ? document.chars() : scratch);
    return root;
  }

  private Node parse(Characters document, boolean rootOnly, int depth, @Nullable Dom copy) {
    ParseEvents events = new ParseEvents(document, limits, depth);
    try {
      XMLStreamReader in =
          factory.createXMLStreamReader(
              new CharArrayReader(
                  document.chars(), document.start(), document.end() - document.start()));
      try {
        return events.run(in, rootOnly, copy);
      } finally {
        in.close();
      }
    } catch (XMLStreamException problem) {
      throw ParseErrors.explain(problem, document, events.open(), limits);
    }
  }
}

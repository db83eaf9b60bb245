package dev.mcptt.xml.internal.io;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import java.io.CharArrayReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Parses XML into an element tree with Woodstox, within the limits. Thread-safe. */
public final class TreeReader {
  private static final WstxInputFactory USUAL_FACTORY = factory(Limits.defaults());

  private static final int LARGEST_SCRATCH = 1 << 16;
  private static final Pool<char[]> SCRATCH = new Pool<>(() -> new char[4096]);

  private final WstxInputFactory factory;
  private final Limits limits;

  public TreeReader(Limits limits) {
    this.limits = limits;
    this.factory =
        attributeRoom(limits) == attributeRoom(Limits.defaults()) ? USUAL_FACTORY : factory(limits);
  }

  private static WstxInputFactory factory(Limits limits) {
    // Built directly: look-up fails under the class loader of a SIP container.
    WstxInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Each text comes whole, so that no surrogate pair is split. We join it to any CDATA ourselves.
    factory.setProperty(WstxInputProperties.P_MIN_TEXT_SEGMENT, Integer.MAX_VALUE);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTES_PER_ELEMENT, attributeRoom(limits));
    factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
    return factory;
  }

  /** Woodstox counts both together, and has to stop before its search for duplicates gets slow. */
  private static int attributeRoom(Limits limits) {
    return 2 * (limits.get(Limit.ATTRIBUTES) + limits.get(Limit.NAMESPACES));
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

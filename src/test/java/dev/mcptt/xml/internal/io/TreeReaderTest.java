package dev.mcptt.xml.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.limit.Limits;
import java.io.ByteArrayInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class TreeReaderTest {
  private final TreeReader reader = new TreeReader(Limits.defaults());

  private Node read(byte[] bytes) {
    return reader.read(bytes, null, Findings.forReading(Limits.defaults()));
  }

  @Test
  void noBufferSplitsACharacter() {
    String text = "æ€🚒&".repeat(2000);
    String written = text.replace("&", "&amp;");
    for (int shift = 0; shift < 14; shift++) {
      String start = "x".repeat(shift);
      Node root =
          read(
              ("<a>" + start + written + "<![CDATA[" + text + "]]><b/>" + written + "<!---->.</a>")
                  .getBytes(UTF_8));
      assertEquals(start + text + text, root.text);
      assertEquals(text + ".", root.children.get(0).tail);
    }
  }

  @Test
  void aBadOctetIsFoundWhereverItStands() {
    for (int length = 120; length < 270; length++) {
      byte[] bytes = ("<a>" + "x".repeat(length) + "€</a>").getBytes(UTF_8);
      bytes[length + 5] = 'x';
      Finding refused = assertThrows(McpttXmlException.class, () -> read(bytes)).finding();
      assertEquals(length + 4, refused.column());
      assertTrue(refused.message().startsWith("the octet 0xE2"), refused.message());
    }
  }

  @Test
  void theDomIsTheOneThatTheJdkReads() throws Exception {
    byte[] bytes =
        """
        <a xmlns="urn:a" xmlns:p="urn:p" xml:lang="da">\r
          <p:b p:c="1&#10;2\t3" d=""><!-- note --><?do this?><?bare?>x&#13;&lt;<![CDATA[&]]>y</p:b>
          <e xmlns=""><f xmlns:p="urn:other"/></e>
        </a>"""
            .getBytes(UTF_8);
    DocumentBuilderFactory jdk = DocumentBuilderFactory.newDefaultNSInstance();
    jdk.setCoalescing(true);
    Element expected =
        jdk.newDocumentBuilder().parse(new ByteArrayInputStream(bytes)).getDocumentElement();
    assertTrue(
        expected.isEqualNode(reader.readDom(bytes, null, Findings.forReading(Limits.defaults()))));
  }
}

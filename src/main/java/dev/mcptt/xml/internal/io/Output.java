package dev.mcptt.xml.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.api.WstxOutputProperties;
import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.ByteArrayOutputStream;
import java.io.OutputStreamWriter;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A Woodstox writer into memory, which serves one document or plaintext after another. */
final class Output {
  private static final WstxOutputFactory FACTORY = new WstxOutputFactory();
  private static final int USUAL_SIZE = 4096;
  private static final Pool<Output> IDLE = new Pool<>(Output::new);

  static {
    FACTORY.setProperty(WstxOutputProperties.P_OUTPUT_VALIDATE_STRUCTURE, false);
    FACTORY.setProperty(WstxOutputProperties.P_OUTPUT_VALIDATE_CONTENT, false);
    // Names arrive with their prefixes, and declarations as attributes.
    FACTORY.setProperty("javax.xml.stream.isNamespaceAware", false);
  }

  final XMLStreamWriter xml;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(USUAL_SIZE);

  private Output() {
    try {
      xml = FACTORY.createXMLStreamWriter(new OutputStreamWriter(bytes, UTF_8), "UTF-8");
      // Woodstox does not escape text outside an element, where a plaintext has it. So everything
      // is written inside one whose start tag is thrown away.
      xml.writeStartElement("outside");
      xml.writeCharacters(" ");
      xml.flush();
      bytes.reset();
    } catch (XMLStreamException impossible) {
      throw failure(impossible);
    }
  }

  /** An output that starts with these octets. */
  static Output after(byte[] head) {
    Output output = IDLE.take();
    output.bytes.writeBytes(head);
    return output;
  }

  /** All that was written. Every element is ended, and the output is not used again. */
  byte[] finish() throws XMLStreamException {
    xml.flush();
    byte[] written = bytes.toByteArray();
    if (written.length <= USUAL_SIZE) {
      bytes.reset();
      IDLE.giveBack(this);
    }
    return written;
  }

  static IllegalStateException failure(XMLStreamException impossible) {
    return new IllegalStateException("writing to memory failed", impossible);
  }
}

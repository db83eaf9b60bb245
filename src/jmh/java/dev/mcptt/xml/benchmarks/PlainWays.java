package dev.mcptt.xml.benchmarks;

import com.ctc.wstx.stax.WstxInputFactory;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.internal.schema.XsdValidation;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.validation.Schema;
import org.openjdk.jmh.infra.Blackhole;

/** The floor, and JAXB as tutorials write it, on our bound classes. */
final class PlainWays {
  private final WstxInputFactory woodstox = new WstxInputFactory();
  private final JAXBContext context;
  private final Schema schema;

  PlainWays(Body example) throws JAXBException {
    context = JAXBContext.newInstance(example.bound().getClass());
    schema = XsdValidation.compile(example.kind().id());
  }

  /** Takes every name, attribute and text, and keeps none. */
  void scan(byte[] bytes, Blackhole sink) throws XMLStreamException {
    XMLStreamReader in = woodstox.createXMLStreamReader(new ByteArrayInputStream(bytes));
    while (in.hasNext()) {
      int event = in.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        sink.consume(in.getLocalName());
        for (int i = 0; i < in.getAttributeCount(); i++) {
          sink.consume(in.getAttributeValue(i));
        }
      } else if (event == XMLStreamConstants.CHARACTERS) {
        sink.consume(in.getText());
      }
    }
    in.close();
  }

  Object unmarshal(byte[] bytes) throws JAXBException {
    return context.createUnmarshaller().unmarshal(new ByteArrayInputStream(bytes));
  }

  Object unmarshalWithSchema(byte[] bytes) throws JAXBException {
    Unmarshaller unmarshaller = context.createUnmarshaller();
    unmarshaller.setSchema(schema);
    return unmarshaller.unmarshal(new ByteArrayInputStream(bytes));
  }

  byte[] marshal(Object bound) throws JAXBException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    context.createMarshaller().marshal(bound, out);
    return out.toByteArray();
  }
}

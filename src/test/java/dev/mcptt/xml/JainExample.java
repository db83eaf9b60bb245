package dev.mcptt.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.sip.ReferTarget;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.Wire;
import dev.mcptt.xml.testing.Fixtures;
import java.lang.reflect.Method;
import java.util.List;
import javax.sip.SipFactory;
import javax.sip.header.HeaderFactory;
import javax.sip.message.Message;

/** Runs the JAIN-SIP class of the server guide. */
final class JainExample {
  private JainExample() {}

  static void exercise(Class<?> example) throws Exception {
    Method read = example.getDeclaredMethod("read", Message.class);
    Method write =
        example.getDeclaredMethod("write", SipBody.class, Message.class, HeaderFactory.class);
    read.setAccessible(true);
    write.setAccessible(true);
    Message message =
        SipFactory.getInstance()
            .createMessageFactory()
            .createRequest("INVITE sip:a@fire.example SIP/2.0\r\nCSeq: 1 INVITE\r\n\r\n");
    assertEquals(List.of(), ((SipBody) read.invoke(null, message)).parts());
    SipBody sent = Fixtures.named("emergency-invite").message().body();
    write.invoke(null, sent, message, SipFactory.getInstance().createHeaderFactory());
    assertEquals(
        sent.findAll(Body.class), ((SipBody) read.invoke(null, message)).findAll(Body.class));

    String packed = Wire.encode("deflate", Wire.encode("gzip", Wire.text(sent.content())));
    for (SipBody body :
        List.of(Wire.body(sent.contentType() + Wire.label("gzip, deflate"), packed), sent)) {
      write.invoke(null, body, message, SipFactory.getInstance().createHeaderFactory());
      SipBody received = (SipBody) read.invoke(null, message);
      assertEquals(body.headers(), received.headers());
      assertEquals(sent.findAll(Body.class), received.findAll(Body.class));
    }

    SipBody refer = SipBody.empty().withReferTo(ReferTarget.parse(Wire.GROUP).withBody(sent));
    write.invoke(
        null,
        Fixtures.testProtection().protect(refer),
        message,
        SipFactory.getInstance().createHeaderFactory());
    assertEquals(
        sent.find(McpttInfo.class).map(Decoded::body),
        Fixtures.testProtection()
            .unprotect((SipBody) read.invoke(null, message))
            .findAnywhere(McpttInfo.class)
            .map(Decoded::body));
  }
}

package dev.mcptt.xml.sip;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.protection.ProtectionException;
import dev.mcptt.xml.protection.Xpk;
import dev.mcptt.xml.testing.Fixtures;
import dev.mcptt.xml.value.Position;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javax.sip.DialogTerminatedEvent;
import javax.sip.IOExceptionEvent;
import javax.sip.ListeningPoint;
import javax.sip.RequestEvent;
import javax.sip.ResponseEvent;
import javax.sip.SipFactory;
import javax.sip.SipListener;
import javax.sip.SipProvider;
import javax.sip.SipStack;
import javax.sip.TimeoutEvent;
import javax.sip.TransactionTerminatedEvent;
import javax.sip.header.ContentTypeHeader;
import javax.sip.message.Request;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Two real stacks on loopback: a client, and a server that protects the call again for its next
 * hop.
 */
class JainSipTest {
  private static final SipFactory SIP = SipFactory.getInstance();
  private static final String HOST = "127.0.0.1";

  @ParameterizedTest
  @ValueSource(strings = {"tcp", "udp"})
  void aProtectedEmergencyInviteCrossesTwoHops(String transport) throws Exception {
    Protection first = Fixtures.testProtection();
    Protection next =
        Protection.of(
            Xpk.of("another 16 bytes".getBytes(US_ASCII), 0x30000002), "sip:server@fire.example");
    SipBody clear = Fixtures.named("emergency-invite").message().body();
    try (Peer client = new Peer(transport);
        Peer server = new Peer(transport)) {
      client.invite(server, first.protect(clear));
      SipBody opened = first.unprotect(server.receive());
      McpttInfo info = opened.find(McpttInfo.class).orElseThrow().body();
      assertTrue(info.isEmergency());
      assertEquals("Brandvæsen Nord", info.require(Info.MC_ORG));

      server.invite(
          client,
          next.protect(opened.with(info.set(Info.CALLING_GROUP_ID, "sip:all@fire.example"))));
      SipBody forwarded = client.receive();
      assertEquals(
          ProtectionException.Reason.UNKNOWN_KEY,
          assertThrows(ProtectionException.class, () -> first.unprotect(forwarded)).reason());
      SipBody last = next.unprotect(forwarded);
      assertEquals(info, last.find(McpttInfo.class).orElseThrow().body());
      assertEquals(
          Optional.of(Position.ofDegrees(-33.4489, -70.6693)),
          last.find(LocationInfo.class).orElseThrow().body().position());
      assertArrayEquals(clear.parts().get(0).content(), last.parts().get(0).content());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tcp", "udp"})
  void aCompressedProtectedEmergencyInviteIsRelayed(String transport) throws Exception {
    Protection key = Fixtures.testProtection();
    SipBody signed = key.protect(Fixtures.named("emergency-invite").message().body());
    String packed = Wire.encode("gzip", Wire.text(signed.content()));
    try (Peer client = new Peer(transport);
        Peer relay = new Peer(transport);
        Peer server = new Peer(transport)) {
      client.invite(relay, Wire.body(signed.contentType() + Wire.label("gzip"), packed));
      relay.invite(server, relay.receive());
      SipBody relayed = server.receive();
      assertEquals(packed, Wire.text(relayed.content()));
      assertEquals(List.of("gzip"), relayed.headers().get("Content-Encoding"));
      assertTrue(Wire.isEmergency(key.unprotect(relayed)));

      server.invite(client, key.protect(key.unprotect(relayed)));
      SipBody onward = client.receive();
      assertEquals(List.of(), onward.findings());
      assertTrue(Wire.isEmergency(key.unprotect(onward)));
    }
  }

  private static final class Peer implements SipListener, AutoCloseable {
    private final BlockingQueue<Request> received = new LinkedBlockingQueue<>();
    private final SipStack stack;
    private final SipProvider provider;
    private final ListeningPoint point;

    Peer(String transport) throws Exception {
      Properties properties = new Properties();
      properties.setProperty("javax.sip.STACK_NAME", UUID.randomUUID().toString());
      properties.setProperty("javax.sip.AUTOMATIC_DIALOG_SUPPORT", "off");
      stack = SIP.createSipStack(properties);
      int port;
      try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
        port = free.getLocalPort();
      }
      point = stack.createListeningPoint(HOST, port, transport);
      provider = stack.createSipProvider(point);
      provider.addSipListener(this);
    }

    void invite(Peer to, SipBody body) throws Exception {
      Request request =
          SIP.createMessageFactory()
              .createRequest(
                  "INVITE sip:peer@"
                      + HOST
                      + ":"
                      + to.point.getPort()
                      + ";transport="
                      + point.getTransport()
                      + " SIP/2.0\r\n"
                      + "Via: SIP/2.0/"
                      + point.getTransport()
                      + " "
                      + HOST
                      + ":"
                      + point.getPort()
                      + ";branch=z9hG4bK"
                      + UUID.randomUUID()
                      + "\r\nMax-Forwards: 70\r\nFrom: <sip:a@"
                      + HOST
                      + ">;tag=1\r\n"
                      + "To: <sip:peer@"
                      + HOST
                      + ">\r\nCall-ID: "
                      + UUID.randomUUID()
                      + "\r\nCSeq: 1 INVITE\r\nContact: <sip:a@"
                      + HOST
                      + ">\r\n\r\n");
      request.setContent(
          body.content(),
          (ContentTypeHeader)
              SIP.createHeaderFactory().createHeader(ContentTypeHeader.NAME, body.contentType()));
      for (Map.Entry<String, List<String>> header : body.headers().entrySet()) {
        for (String value : header.getValue()) {
          request.addHeader(SIP.createHeaderFactory().createHeader(header.getKey(), value));
        }
      }
      provider.sendRequest(request);
    }

    SipBody receive() throws InterruptedException {
      Request request = requireNonNull(received.poll(60, TimeUnit.SECONDS), "no INVITE arrived");
      return SipBody.ofMessage(request::getHeaders, request.getRawContent());
    }

    @Override
    public void processRequest(RequestEvent event) {
      received.add(event.getRequest());
    }

    @Override
    public void processResponse(ResponseEvent event) {}

    @Override
    public void processTimeout(TimeoutEvent event) {}

    @Override
    public void processIOException(IOExceptionEvent event) {}

    @Override
    public void processTransactionTerminated(TransactionTerminatedEvent event) {}

    @Override
    public void processDialogTerminated(DialogTerminatedEvent event) {}

    @Override
    public void close() {
      stack.stop();
    }
  }
}

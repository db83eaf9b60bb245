package dev.mcptt.xml.limit;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.codes;
import static dev.mcptt.xml.Samples.infoXml;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Decoded;
import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.protection.ProtectionException;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.testing.Fixtures;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
  private static String attributes(String pattern) {
    return infoXml(
        "<anyExt"
            + IntStream.range(0, 65)
                .mapToObj(i -> pattern.replace("#", "" + i))
                .collect(Collectors.joining())
            + "/>");
  }

  static Stream<Arguments> pastALimit() {
    return Stream.of(
        Arguments.of(
            Limit.BYTES,
            Named.of("long", infoXml("<mc-org>" + "x".repeat(1 << 20) + "</mc-org>")),
            2 << 20),
        Arguments.of(Limit.DEPTH, infoXml("<a>".repeat(63) + "</a>".repeat(63)), 65),
        Arguments.of(Limit.ATTRIBUTES, attributes(" a#=''"), 65),
        Arguments.of(Limit.NAMESPACES, attributes(" xmlns:p#='u'"), 65),
        Arguments.of(Limit.NAMESPACE_LENGTH, infoXml("<a xmlns='" + "u".repeat(513) + "'/>"), 513),
        Arguments.of(
            Limit.NUMBER_LENGTH,
            infoXml("<anyExt><used-priority>" + "1".repeat(65) + "</used-priority></anyExt>"),
            65));
  }

  @ParameterizedTest
  @MethodSource("pastALimit")
  void refusesPastALimitAndSaysHowToRaiseIt(Limit limit, String body, int enough) {
    Finding finding =
        assertThrows(McpttXmlException.class, () -> XML.decode(body.getBytes(UTF_8))).finding();
    assertEquals("limit." + limit.id(), finding.code());
    assertTrue(
        finding.message().contains("Limit." + limit)
            && finding.message().contains("--limit " + limit.id()),
        finding.message());
    assertEquals(
        BodyKind.MCPTT_INFO,
        McpttXml.builder().limit(limit, enough).build().decode(body).body().kind());
  }

  @Test
  void textIsMeasuredInOctets() {
    assertEquals(
        List.of("limit.bytes"),
        codes(XML.validate(infoXml("<mc-org>" + "\u6D88".repeat(400_000) + "</mc-org>"))));
  }

  @Test
  void stopsReadingAnEndlessStream() {
    AtomicInteger read = new AtomicInteger();
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            read.incrementAndGet();
            return ' ';
          }

          @Override
          public int read(byte[] bytes, int from, int length) {
            read.addAndGet(length);
            return length;
          }
        };
    assertEquals(
        "limit.bytes",
        assertThrows(McpttXmlException.class, () -> XML.decode(endless)).finding().code());
    assertEquals((1 << 20) + 1, read.get());
  }

  @Test
  void countsFindingsPastTheLimitAndKeepsTheirGravity() {
    Decoded<McpttInfo> decoded =
        McpttXml.builder()
            .limit(Limit.FINDINGS, 3)
            .build()
            .decode(McpttInfo.class, infoXml("<a/>".repeat(10) + "<alert-ind>yes</alert-ind>"));
    Finding last = decoded.findings().get(3);
    assertEquals(
        List.of(4, "limit.findings", false),
        List.of(decoded.findings().size(), last.code(), last.tolerated()));
    assertThrows(UnreadableValueException.class, decoded.body()::isAlert);
  }

  @Test
  void noInputOpensASocketOrAFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("private.txt"), "PRIVATE");
    try (ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      for (String url :
          List.of("http://localhost:" + server.getLocalPort() + "/x", file.toUri().toString())) {
        for (String doctype :
            List.of(
                "SYSTEM 'URL'", "[<!ENTITY e SYSTEM 'URL'>]", "[<!ENTITY % p SYSTEM 'URL'>%p;]")) {
          assertEquals(
              List.of("xml.doctype"),
              codes(
                  XML.validate(
                      "<!DOCTYPE mcpttinfo "
                          + doctype.replace("URL", url)
                          + ">"
                          + infoXml("<mc-org>&e;</mc-org>"))));
        }
        String body =
            infoXml(
                "<i:include xmlns:i='http://www.w3.org/2001/XInclude' parse='text' href='URL'/><v:a xmlns:v='urn:v' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='urn:v URL'/>"
                    .replace("URL", url));
        assertEquals(List.of(), XML.validate(body));
        assertFalse(XML.encodeToString(XML.decode(body).body()).contains("PRIVATE"));
        SipBody signed = Fixtures.named("emergency-invite-protected").message().body();
        byte[] pointing =
            new String(signed.content(), UTF_8)
                .replaceAll("URI=\"cid:[^\"]*", "URI=\"" + url)
                .replace(
                    "<ds:KeyInfo><ds:KeyName>",
                    "<ds:KeyInfo><ds:RetrievalMethod URI=\"" + url + "\"/><ds:KeyName>")
                .getBytes(UTF_8);
        assertThrows(
            ProtectionException.class,
            () -> Fixtures.testProtection().verify(SipBody.parse(signed.contentType(), pointing)));
      }
      server.setSoTimeout(50);
      assertThrows(SocketTimeoutException.class, server::accept);
    }
  }
}

package dev.mcptt.xml.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Decoded;
import dev.mcptt.xml.Samples;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.lists.ResourceLists;
import dev.mcptt.xml.testing.Fixtures;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SipBodyTest {
  private static final String INFO_TYPE = BodyKind.MCPTT_INFO.mediaType();
  private static final String INFO = Samples.infoXml("<mc-org>Süd</mc-org>");
  private static final String MIXED = "multipart/mixed;boundary=b";

  private static SipBody parse(String contentType, String octets) {
    return SipBody.parse(contentType, octets.getBytes(ISO_8859_1));
  }

  private static List<String> contents(SipBody body) {
    return body.parts().stream().map(part -> new String(part.content(), ISO_8859_1)).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "multipart/mixed;boundary=b#b",
        "Multipart/Mixed ; charset=utf-8 ; BOUNDARY=\"a b;c\"#a b;c",
        "multipart/mixed;boundary=(.*)+?=_/:#(.*)+?=_/:",
        "multipart/related;boundary=\"--\";type=\"a/b\"#--"
      })
  void keepsTheExactOctetsOfEveryPart(String contentType, String boundary) {
    List<String> parts =
        List.of(
            "v=0\r\n\r\n\r\na=b\r\n",
            "",
            "\u0000\u00FF\r",
            "x --B\r\n--B1\r\n--B y".replace("B", boundary),
            INFO);
    List<String> headers =
        List.of(
            "content-type:application/sdp",
            "Content-Type: text/plain",
            "c: application/octet-stream",
            "X-Odd:\r\n folded",
            "Content-Type:" + INFO_TYPE + "; charset=ISO-8859-1");
    SipBody body =
        parse(
            contentType,
            "preamble\r\n"
                + IntStream.range(0, 5)
                    .mapToObj(
                        i ->
                            "--"
                                + boundary
                                + " \r\n"
                                + headers.get(i)
                                + "\r\n\r\n"
                                + parts.get(i)
                                + "\r\n")
                    .collect(Collectors.joining())
                + "--"
                + boundary
                + "--");
    assertEquals(parts, contents(body));
    assertEquals(List.of(), body.findings());
    McpttInfo info = body.find(McpttInfo.class).orElseThrow().body();
    assertEquals("Süd", info.require(Info.MC_ORG));

    SipBody changed =
        body.with(info.set(Info.ALERT_IND, true)).with(ResourceLists.ofUsers("sip:a"));
    SipBody received = SipBody.parse(changed.contentType(), changed.content());
    assertEquals(parts.subList(0, 4), contents(received).subList(0, 4));
    assertTrue(new String(changed.content(), ISO_8859_1).contains("X-Odd:\r\n folded\r\n"));
    assertEquals(info, received.find(McpttInfo.class).orElseThrow().body());
    assertEquals(6, received.parts().size());
  }

  @Test
  void changesABodyInsideANestedMessageAndMendsItsLength() {
    String inner =
        "--i\r\nContent-Type: "
            + INFO_TYPE
            + "\r\nContent-ID: <a@b>\r\n\r\n"
            + Samples.infoXml("")
            + "\r\n--i--\r\n";
    SipBody body =
        parse(
            MIXED,
            "--b\r\nContent-Type: message/sip\r\n\r\nREGISTER sip:x SIP/2.0\r\nc: multipart/mixed;boundary=i\r\nl: "
                + inner.length()
                + "\r\n\r\n"
                + inner
                + "\r\n--b--");
    SipBody changed = body.with(McpttInfo.serviceAuthorisation("t", "c"));
    SipBody received = SipBody.parse(changed.contentType(), changed.content());
    assertEquals(List.of(), received.findings());
    assertEquals(Optional.of("c"), received.find(McpttInfo.class).orElseThrow().body().clientId());
    assertEquals(Optional.of("a@b"), received.parts().get(0).contentId());
  }

  @Test
  void aBoundaryNeverOccursInAPart() {
    String hostile =
        "\r\n--mcptt-boundary\r\nContent-Type: " + INFO_TYPE + "\r\n\r\n" + Samples.infoXml("");
    SipBody body =
        SipBody.empty()
            .add(Part.of("text/plain", hostile.getBytes(UTF_8)))
            .add(Part.of("text/plain", new byte[0]));
    assertEquals(List.of(hostile, ""), contents(SipBody.parse(body.contentType(), body.content())));
  }

  @Test
  void anAddedMultipartIsSearchedAsItsReceiverWillSearchIt() {
    SipBody inner = Fixtures.named("alert-message").message().body();
    assertTrue(
        SipBody.empty()
            .add(Part.of("text/plain", new byte[1]))
            .add(Part.of(inner.contentType(), inner.content()))
            .find(McpttInfo.class)
            .isPresent());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\r\nX: y", "a\nb", "a\rb", "a\u0000"})
  void refusesAHeaderValueWithALineBreak(String value) {
    assertThrows(IllegalArgumentException.class, () -> Part.of(value, new byte[0]));
    assertThrows(
        IllegalArgumentException.class,
        () -> Part.of("a/b", new byte[0]).withHeader("Content-ID", value));
    assertThrows(
        IllegalArgumentException.class, () -> Part.of("a/b", new byte[0]).withHeader(value, "x"));
    assertThrows(McpttXmlException.class, () -> parse(value + "b", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--b\r\nContent-Type: TYPE\r\nINFO\r\n--b--",
        "--b\r\n\r\nContent-Type: TYPE\r\n\r\nINFO\r\n--b--",
        "--b\r\nContent-Type: TYPE\r\n\r\nINFO\r\n",
        "--b\r\nContent-Type: text/plain\r\n\r\nINFO\r\n--b--"
      })
  void findsABodyInBrokenFramingAndSaysSo(String octets) {
    SipBody body =
        parse(
            MIXED,
            octets
                .replace("TYPE", INFO_TYPE)
                .replace("INFO", Samples.infoXml("<mc-org>x</mc-org>")));
    Decoded<McpttInfo> found = body.find(McpttInfo.class).orElseThrow();
    assertEquals("x", found.body().require(Info.MC_ORG));
    assertEquals(1, body.findings().size() + found.findings().size());
  }

  @Test
  void aBodyThatMayBeHiddenOrDoubledIsNotAbsent() {
    String part = "Content-Type: " + INFO_TYPE + "\r\n\r\n" + Samples.infoXml("") + "\r\n";
    for (String octets :
        List.of(
            "--b\r\n\r\nv=0--b\r\n" + part + "--b--",
            "--b\r\n\r\nv=0\r\n--b--\r\n--b\r\n" + part + "--b--",
            "--b\r\n" + part + "--b\r\n" + part + "--b--")) {
      assertThrows(McpttXmlException.class, () -> parse(MIXED, octets).find(McpttInfo.class));
    }
    assertEquals(Optional.empty(), parse("application/sdp", "v=0").find(McpttInfo.class));
    assertEquals(List.of(), parse("", "").parts());
  }

  @Test
  void aMessageWithAWrongLengthDoesNotSwallowTheNext() {
    String first = Fixtures.named("alert-message").text();
    for (String length : List.of("10", "99999", "2000", "many")) {
      List<SipMessage> messages =
          SipMessage.parseAll(
              (first.replaceFirst("Length: \\d+", "Length: " + length)
                      + Fixtures.named("emergency-invite").text())
                  .getBytes(UTF_8),
              Samples.XML);
      assertEquals(
          List.of(List.of("mime.content-length"), List.of()),
          messages.stream().map(message -> Samples.codes(message.findings())).toList());
      assertEquals(9, messages.get(0).findings().get(0).line());
      assertArrayEquals(
          Fixtures.named("alert-message").message().body().content(),
          messages.get(0).body().content());
    }
  }

  @Test
  void aBodyWithoutATypeKeepsItsOctetsWhenItBecomesAPart() {
    SipBody body = parse("", "Content-Type: a/b\r\n\r\nx").add(Part.of("a/b", new byte[0]));
    assertEquals(
        List.of("Content-Type: a/b\r\n\r\nx", ""),
        contents(SipBody.parse(body.contentType(), body.content())));
  }
}

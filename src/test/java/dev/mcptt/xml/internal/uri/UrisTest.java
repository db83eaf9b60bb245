package dev.mcptt.xml.internal.uri;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrisTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sip:a@x?s=1&k=2|sip:a@x|2", "sip:a?b=c@x|sip:a?b=c@x|0",
            "sips:a?b=c@[::1]:5061;lr?s=1|sips:a?b=c@[::1]:5061;lr|1",
        "sip:x?body=%3Ca%3Esip:a@b%3C|sip:x|1", "sip:a@x?To=b@y|sip:a@x|1",
            "tel:+4512?s=a@b|tel:+4512|1"
      })
  void headersStartAfterTheHost(String text, String target, int headers) {
    SipUri uri = SipUri.parse(text);
    assertEquals(target, uri.target());
    assertEquals(headers, uri.headers().size());
    assertEquals(text, uri.toString());
  }

  @Test
  void aHeaderHasAShortName() {
    SipUri uri = SipUri.parse("sip:a@x?s=fire%20alarm&A=*&Subject=a+b");
    assertEquals(List.of("fire alarm", "a+b"), uri.values("subject"));
    assertEquals(List.of("*"), uri.values("Accept-Contact"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<sip:a@x>;+sip.instance=\"<urn:uuid:1>\"|sip:a@x|>;+sip.instance=\"<urn:uuid:1>\"",
        "\"A <b>\" <sip:a@x;lr>;p|sip:a@x;lr|>;p",
        "sip:a@x;isfocus|sip:a@x|>;isfocus",
        "sip:a@x;p=\"<q?r>\"|sip:a@x|>;p=\"<q?r>\"",
        "sip:a@x;lr?s=1;2|sip:a@x;lr?s=1;2|>",
        "<sip:a@x?body=<b>1</b>>;p|sip:a@x?body=<b>1</b>|>;p"
      })
  void theUriOfAHeaderEndsAtItsBracket(String value, String uri, String after) {
    assertEquals(uri, NameAddress.parse(value).uri());
    assertEquals(after, NameAddress.parse(value).after());
  }

  @Test
  void anEscapeIsUndoneOnce() {
    assertEquals("%41 + é % %4", Percent.decode("%2541%20+ %C3%a9 % %4"));
    assertEquals("A<", new String(Percent.decodeFully("%2541%25253C".getBytes(UTF_8)), UTF_8));
    assertTrue(Percent.isBroken("a%4".getBytes(UTF_8), '%'));
    assertFalse(Percent.isBroken("a%41".getBytes(UTF_8), '%'));
    assertEquals("a%20%C3%A9@", Percent.encode("a é@".getBytes(UTF_8), "@"));
  }
}

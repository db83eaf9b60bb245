package dev.mcptt.xml.internal.io;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.codes;
import static dev.mcptt.xml.Samples.infoXml;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Decoded;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.regroup.Regroup;
import dev.mcptt.xml.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
  private static final String BODY = infoXml("<mc-org>Süd</mc-org>");
  private static final String TYPE = BodyKind.MCPTT_INFO.mediaType();

  private static String organisation(Decoded<?> decoded) {
    return ((McpttInfo) decoded.body()).require(Info.MC_ORG);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "UTF-32",
        "ISO-8859-1",
        "windows-1252",
        "IBM850"
      })
  void readsADeclaredEncoding(String charset) throws IOException {
    byte[] bytes =
        ("<?xml version='1.0' encoding='" + charset + "'?>" + BODY)
            .getBytes(Charset.forName(charset));
    assertEquals("Süd", organisation(XML.decode(new ByteArrayInputStream(bytes))));
    assertEquals(List.of(), XML.validate(bytes));
  }

  @Test
  void theByteOrderMarkBeatsTheParameterWhichBeatsTheDeclaration() {
    String declared = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + BODY;
    assertEquals(
        "Süd",
        organisation(XML.decode(TYPE + "; charset=\"ISO-8859-1\"", declared.getBytes(ISO_8859_1))));
    assertEquals(
        "Süd",
        organisation(
            XML.decode(TYPE + ";charset=ISO-8859-1", ("\uFEFF" + declared).getBytes(UTF_8))));
    assertEquals("Süd", organisation(XML.decode(declared.replace("UTF-8", "UTF-16"))));
  }

  @ParameterizedTest
  @CsvSource({
    "application/vnd.3gpp.floor-request+xml,FLOOR_REQUEST",
    "vnd.3gpp.location-info+xml,LOCATION_INFO",
    "application/vnd.3gpp.mbms-usage-info,MBMS_USAGE_INFO",
    "Application/VND.3gpp.mcptt-info; charset=utf-8,MCPTT_INFO",
    "application/pidf+xml,PIDF",
    "application/vnd.3gpp.mcdata-info+xml,MCDATA_INFO",
    "application/vnd.3gpp.mcdata-regroup+xml,MCDATA_REGROUP",
    "application/vnd.3gpp.mcdata-user-profile+xml,",
    "application/sdp,"
  })
  void knowsTheSpellingsOfMediaTypes(String mediaType, BodyKind kind) {
    assertEquals(Optional.ofNullable(kind), BodyKind.ofMediaType(mediaType));
  }

  @Test
  void theRootDecidesTheKind() {
    Decoded<?> decoded = XML.decode(BodyKind.REGROUP.mediaType(), BODY.getBytes(UTF_8));
    assertEquals(BodyKind.MCPTT_INFO, decoded.body().kind());
    assertEquals(List.of("mime.media-type"), codes(decoded.findings()));
    assertEquals(
        "xml.wrong-kind",
        assertThrows(McpttXmlException.class, () -> XML.decode(Regroup.class, BODY))
            .finding()
            .code());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cut-off|cut off inside",
        "latin-1-labelled-utf-8|0xE6 is not valid UTF-8",
        "mcvideo-body|mcvideo-user-profile",
        "raw-ampersand|&amp;",
        "external-entity|DOCTYPE",
        "deep-nesting|--limit depth=N"
      })
  void aRefusalNamesItsCause(String fixture, String words) {
    String message =
        assertThrows(McpttXmlException.class, () -> XML.decode(Fixtures.named(fixture).bytes()))
            .getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aSecondDeclarationIsNotWellFormed() {
    assertEquals(
        List.of("xml.malformed"),
        codes(XML.validate("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n".repeat(2) + BODY)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SECRET",
        "<mcpttString> SECRET</mcpttString>",
        "<mcpttBoolean>SECRET</mcpttBoolean>",
        "SECRET<mcpttString>a</mcpttString>",
        "<mcpttString>a&SECRET;</mcpttString>",
        "<mcpttURI>SECRET%zz</mcpttURI><mcpttString>SECRET</mcpttString>"
      })
  void nothingShowsAnAccessToken(String content) {
    String body = infoXml("<mcptt-access-token>" + content + "</mcptt-access-token>");
    StringBuilder shown = new StringBuilder(XML.validate(body).toString());
    try {
      Decoded<McpttInfo> decoded = XML.decode(McpttInfo.class, body);
      shown.append(decoded).append(decoded.body().bound().getParams().getMcpttAccessToken());
      decoded.body().get(Info.ACCESS_TOKEN);
    } catch (McpttXmlException refused) {
      shown.append(refused.getMessage());
    }
    assertTrue(shown.toString().contains("mcptt"));
    assertFalse(shown.toString().contains("SECRET"), shown::toString);
  }
}

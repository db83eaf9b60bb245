package dev.mcptt.xml.internal.rules;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.infoXml;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.Samples;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.info.McpttInfo;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReleasesTest {
  private static final String REQUEST = "<Request RequestId='1'/>";

  /** For each release from 17: E for an error, W for a warning, and a dot for neither. */
  private static String grades(String body) {
    StringBuilder grades = new StringBuilder();
    for (int release = 17; release <= 20; release++) {
      List<Finding> found =
          new ArrayList<>(McpttXml.builder().release(release).build().validate(body));
      found.removeAll(XML.validate(body));
      found.forEach(finding -> assertEquals("schema.release", finding.code()));
      assertTrue(found.size() < 2, found::toString);
      grades.append(found.isEmpty() ? '.' : found.get(0).isError() ? 'E' : 'W');
    }
    return grades.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          .... | <session-type>chat</session-type>
          W... | <session-type>adhoc</session-type>
          E... | <gw-mcptt-usage>true</gw-mcptt-usage>
          W... | <anyExt><adhoc-emergency-ind>true</adhoc-emergency-ind></anyExt>
          E... | <anyExt><forwarding-reason>migrated</forwarding-reason></anyExt>
          .... | <anyExt><forwarding-reason>immediate</forwarding-reason></anyExt>
          WW.. | <anyExt><connected-functional-alias-URI type='Normal'><mcpttURI>sip:a@x</mcpttURI></connected-functional-alias-URI></anyExt>
          WWW. | <anyExt><used-priority>1</used-priority></anyExt>
          .E.E | <associated-group-id>sip:g@x</associated-group-id>
          E.E. | <associated-group-id type='Normal'><mcpttURI>sip:g@x</mcpttURI></associated-group-id>
          .... | <anyExt><group-geo-area-ind>true</group-geo-area-ind></anyExt>
          EEEE | <anyExt><group-geo-area-ind><mcpttBoolean>true</mcpttBoolean></group-geo-area-ind></anyExt>
          """)
  void gradesMcpttInfoAsEachSchemaDoes(String expected, String params) {
    assertEquals(expected, grades(infoXml(params)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        ".... | " + REQUEST,
        "E... | <Request RequestId='1' refresh='true'/>",
        "E.E. | " + REQUEST + REQUEST,
        "E.E. | " + REQUEST + "<v:a/>",
        ".... | <v:a/><v:b/>",
        "E.E. | <Request RequestId='1'><v:a/></Request>",
        "E.E. | <Request RequestId='1'><anyExt><v:a/></anyExt></Request>",
        "E... | <Report ReportType='Emergency'><mcptt-reporting-uri>sip:a@x</mcptt-reporting-uri><CurrentLocation/></Report>",
        "W... | <Report ReportType='Emergency'><CurrentLocation><anyExt><InterRatType>5G-MBS-to-LTE-MBMS</InterRatType></anyExt></CurrentLocation></Report>"
      })
  void gradesLocationInfoAsEachSchemaDoes(String expected, String content) {
    assertEquals(
        expected,
        grades(
            "<location-info xmlns='urn:3gpp:ns:mcpttLocationInfo:1.0' xmlns:v='urn:v'>"
                + content
                + "</location-info>"));
  }

  @Test
  void strictModeRefusesWhatThePeerWouldReject() {
    McpttInfo body = Samples.info("<gw-mcptt-usage>true</gw-mcptt-usage>");
    McpttXml.Builder strict = McpttXml.builder().strict(true);
    assertArrayEquals(XML.encode(body), strict.release(18).build().encode(body));
    McpttXml old = strict.release(17).build();
    Finding finding = assertThrows(McpttXmlException.class, () -> old.encode(body)).finding();
    assertEquals("/mcpttinfo/mcptt-Params/gw-mcptt-usage", finding.path());
    assertTrue(finding.message().matches("Release 17 .*V17.15.0.*"), finding::message);
    assertThrows(McpttXmlException.class, () -> old.decode(XML.encode(body)));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 13, 16, 21})
  void refusesAnyOtherReleaseByName(int release) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> McpttXml.builder().release(release))
            .getMessage();
    assertTrue(message.startsWith("Release " + release + " "), message);
  }
}

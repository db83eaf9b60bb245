package dev.mcptt.xml.internal.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mcptt.xml.Samples;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules that the RFCs state in prose. */
class RfcRulesTest {
  private static final Map<String, String> ROOTS =
      Map.of(
          "lists",
              "<resource-lists xmlns='urn:ietf:params:xml:ns:resource-lists'>%s</resource-lists>",
          "pidf", "<presence xmlns='urn:ietf:params:xml:ns:pidf' entity='sip:a@x'>%s</presence>",
          "filter", "<filter-set xmlns='urn:ietf:params:xml:ns:simple-filter'>%s</filter-set>",
          "conference",
              "<conference-info xmlns='urn:ietf:params:xml:ns:conference-info' entity='sip:g@x' version='1'><conference-description/>%s</conference-info>");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
    lists | <list><entry uri='sip:a@x'/><entry uri='sip:b@x'/></list> |
    lists | <list><entry uri='sip:a@x'/><entry uri='sip:a@x'/></list> | rule.entity-id
    lists | <list name='a'/><list name='a'/> | rule.entity-id
    lists | <list><entry uri='org.openmobilealliance.groups/global/byGroupID/g'/></list> |
    lists | <list><entry uri='nobody'/></list> | rule.uri-scheme
    lists | <list><external anchor='sip:a@x'/></list> | rule.invalid-value
    lists | <list><entry-ref ref='/resource-lists/users/a'/></list> | rule.invalid-value
    pidf | <tuple id='a'><status/></tuple><tuple id='b'><status/></tuple> |
    pidf | <tuple id='a'><status/></tuple><tuple id='a'><status/></tuple> | rule.entity-id
    filter | <filter id='1' uri='sip:a@x'/><filter id='1' uri='sip:b@x'/> | rule.filter
    filter | <filter id='1' uri='sip:a@x'/><filter id='2' uri='sip:a@x'/> | rule.filter
    filter | <filter id='1' uri='sip:a@x' remove='true'/><filter id='2' uri='sip:a@x'/> |
    filter | <filter id='1'><trigger/></filter> | rule.filter
    conference | <users/> |
    conference | <conference-state/> | rule.conference-state
    conference | <users><user/></users> | rule.entity-id
    conference | <users><user entity='sip:a@x'><endpoint entity='e'><media id='1'/><media id='1'/></endpoint></user></users> | rule.entity-id
    """)
  void aBrokenRuleGetsItsFinding(String root, String content, String code) {
    assertEquals(
        code == null ? List.of() : List.of(code),
        Samples.codes(Samples.XML.validate(ROOTS.get(root).replace("%s", content))));
  }
}

package dev.mcptt.xml.internal.rules;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.codes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.testing.Fixtures;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentRulesTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      group-prearranged | (?s)<oxe:supported-services>.*</oxe:supported-services> | ``| rule.document | <list-service> needs <supported-services>
      group-prearranged | <mcpttgi:on-network-maximum-duration>.* | ``| rule.document | because the group is prearranged
      group-prearranged | <mcpttgi:mcptt-speech/> | <oxe:audio/> | rule.document | needs <mcptt-speech>
      group-prearranged | </oxe:supported-services> | <oxe:service enabler='urn:urn-7:3gpp-service.ims.icsi.mcdata.sds'/>$0 | rule.document | <entry> needs <mcdata-mcdata-id>
      group-prearranged | id="dispatch" | id="members" | rule.document | another <rule> has the same id
      group-prearranged | <is-list-member/> | <oxe:media-list/> | rule.document | unknown condition
      group-prearranged | </list-service> | <oxe:qoe oxe:must-understand='true'/>$0 | rule.document | allows nothing
      group-prearranged | </list-service> | <mcpttgi:protect-medai/>$0 | schema.unknown-element | has no meaning in <list-service>
      user-profile | <Status>.* | ``| rule.document | needs <Status>
      user-profile | <OnNetwork index="0"> | <OnNetwork> | rule.document | <OnNetwork> needs the attribute index (
      user-profile | >00A107< | >00A10700< | rule.invalid-value | 6 hex digits
      service-config | (?s)<on-network>.*</on-network> | ``| rule.document | needs <common> or <on-network> or <off-network>
      service-config | >15< | >10< | rule.document | below the 11
      ue-config | fire.example | fire example | rule.document | not a domain name
      ue-config | mcptt:mcpttUEConfig | ns:mcpttUEConfig | schema.namespace | belongs in
      ue-init-config | mcptt:mcpttUEinit | ns:mcpttUEinit | schema.namespace | belongs in
      ue-init-config | <key>.* | ``| rule.document | either a certificate
      ue-init-config | <key> | <x509>c</x509>$0 | rule.document | either a certificate
      document-patches | <add | <body-not-changed/>$0 | rule.document | <add> does not belong
      document-patches | <remove | <delete | rule.document | <delete> does not belong
      document-patches | <remove | <remove ws='around' | schema.invalid | <remove>
      """)
  void aBreachIsNamed(
      String fixture, String pattern, String replacement, String code, String words) {
    List<Finding> found =
        XML.validate(Fixtures.named(fixture).text().replaceFirst(pattern, replacement));
    assertEquals(List.of(code), codes(found).stream().distinct().toList(), found::toString);
    assertTrue(found.get(0).message().contains(words), found::toString);
  }
}

package dev.mcptt.xml.filter;

import static dev.mcptt.xml.Samples.XML;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.pidf.Pidf;
import dev.mcptt.xml.pidf.Presence;
import dev.mcptt.xml.testing.Fixtures;
import dev.mcptt.xml.value.Service;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class SimpleFilterTest {
  private static final String ONE = "<include>//pidf:presence/pidf:tuple[@id='a']</include>";

  private static List<String> selected(String content) {
    return XML.decode(SimpleFilter.class, "<filter-set>" + content + "</filter-set>")
        .body()
        .selectedIds();
  }

  private static String filter(String attributes, String what) {
    return "<filter id='1' " + attributes + "><what>" + what + "</what></filter>";
  }

  @Test
  void theFactoriesWriteTheFixtures() {
    assertEquals(
        Fixtures.named("affiliation-filter").body(),
        SimpleFilter.affiliation("urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31"));
    assertEquals(
        Fixtures.named("functional-alias-filter").body(),
        SimpleFilter.functionalAlias(Fixtures.TEST_USER));
    assertEquals(
        "urn:3gpp:ns:mcdataPresInfoFA:1.0",
        SimpleFilter.functionalAlias(Service.MCDATA, "a")
            .getAll(Filters.BINDING)
            .get(1)
            .require(Filters.NAMESPACE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"o'brien", "a\" or \"1\"=\"1", "\"'", "'\"\"'", "x'] | //*[@id=\"y", "<&> ]", ""})
  void anIdSelectsItselfAndNothingElse(String id) throws Exception {
    SimpleFilter read =
        XML.decode(SimpleFilter.class, XML.encode(SimpleFilter.affiliation(id))).body();
    assertEquals(List.of(id), read.selectedIds());
    Document presence =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    presence.appendChild(presence.createElement("presence"));
    for (String each : List.of("y", id, "a")) {
      var tuple = presence.createElement("tuple");
      tuple.setAttribute("id", each);
      tuple.setTextContent("[" + each + "]");
      presence.getDocumentElement().appendChild(tuple);
    }
    String selector =
        read.require(Filters.FILTER)
            .require(Filters.INCLUDE)
            .require(Filters.SELECTOR)
            .replace("pidf:", "");
    assertEquals(
        "1[" + id + "]",
        XPathFactory.newDefaultInstance()
            .newXPath()
            .evaluate("concat(count(%s), %s)".formatted(selector, selector), presence));
  }

  @Test
  void findsTheIdsWhateverTheLayoutAndPrefix() {
    String bound =
        "<ns-bindings><ns-binding prefix='p' urn='urn:ietf:params:xml:ns:pidf'/></ns-bindings>";
    assertEquals(
        List.of("a", "b"),
        selected(
            bound
                + filter("", ONE + "<include>\n /p:presence/ p:tuple[ @id = \"b\" ]\n</include>")));
    assertEquals(
        List.of("a"),
        selected(
            filter("", ONE)
                + filter("remove='true'", "")
                + filter("enabled='false'", ONE.replace("'a'", "'b'"))));
  }

  @Test
  void claimsNoIdForAFilterThatDoesMore() {
    for (String content :
        List.of(
            filter("", ONE.replace("'a'", "'a' or @id='b'")),
            filter("", ONE + "<include>//pidf:note</include>"),
            filter("", ONE + ONE.replace("include", "exclude")),
            filter("", ONE.replace("<include>", "<include type='namespace'>")),
            filter("", ONE) + filter("", ""),
            "<ns-bindings><ns-binding prefix='pidf' urn='urn:other'/></ns-bindings>"
                + filter("", ONE))) {
      assertEquals(List.of(), selected(content), content);
    }
  }

  @Test
  void anEncryptedIdIsNotTakenForAPlainOne() {
    String sealed =
        Fixtures.testProtection()
            .encrypt(Presence.about("sip:a@x"))
            .rawText(Pidf.ENTITY)
            .orElseThrow();
    assertThrows(UnreadableValueException.class, SimpleFilter.affiliation(sealed)::selectedIds);
  }
}

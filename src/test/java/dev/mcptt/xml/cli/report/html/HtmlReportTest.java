package dev.mcptt.xml.cli.report.html;

import static dev.mcptt.xml.Samples.infoXml;
import static dev.mcptt.xml.Samples.wrapped;
import static dev.mcptt.xml.cli.Traces.carrying;
import static dev.mcptt.xml.cli.Traces.fixture;
import static dev.mcptt.xml.cli.Traces.octets;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.Run;
import dev.mcptt.xml.cli.Traces;
import dev.mcptt.xml.testing.Fixtures;
import dev.mcptt.xml.value.Service;
import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

public class HtmlReportTest {
  public static final Path EXAMPLE = Path.of("docs/examples/faulty-call.log");
  private static final String INFO = BodyKind.MCPTT_INFO.mediaType();
  private static final String SECRET = "s3cr3t0f7";
  private static final String WITH_TOKEN =
      infoXml(wrapped("mcptt-access-token", "mcpttString", SECRET));

  @TempDir Path folder;

  private static String page(String input, Object... options) {
    Object[] args = Arrays.copyOf(options, options.length + 3);
    System.arraycopy(options, 0, args, 3, options.length);
    System.arraycopy(new Object[] {"check", "--format=html", "-"}, 0, args, 0, 3);
    return whole(Run.withInput(octets(input), args));
  }

  /** Every page of these tests is held to having an end, and a target for each link. */
  private static String whole(Run run) {
    String page = run.out();
    assertTrue(page.endsWith("</html>\n"), run.err());
    assertFalse(run.err().contains("mcptt-xml:") && !page.contains("could not be read"), run.err());
    List<String> ids = all(" id=\"([^\"]*)\"", page);
    assertEquals(ids.size(), new HashSet<>(ids).size());
    assertTrue(new HashSet<>(ids).containsAll(all(" href=\"#?([^\"]*)\"", page)));
    return page;
  }

  private static List<String> all(String pattern, String page) {
    return Pattern.compile(pattern).matcher(page).results().map(found -> found.group(1)).toList();
  }

  private static List<String> signals(String page) {
    return all("class=\"badge (?:raised|doubt|off)\">([^<]*)", page).stream().distinct().toList();
  }

  private static String withHeader(String header, String message) {
    return message.replaceFirst("\r\n", "\r\n" + header + "\r\n");
  }

  @Test
  void theExampleHasItsVerdictItsSendersAndAnArrowForEachMessage() {
    Run run = Run.of("check", "--format=html", EXAMPLE);
    String page = whole(run);
    assertEquals(1, run.status());
    assertEquals(List.of("✕ Failed"), all("<h1>(.*?)</h1>", page));
    assertEquals(List.of("11", "7", "1", "1", "1", "1", "0", "2"), all("<b>(\\d+)</b>", page));
    assertEquals(
        List.of("192.0.2.7:5060", "203.0.113.30:5060"), all("\"sender\"><b>(.*?)</b>", page));
    assertEquals(
        List.of("call-88@192.0.2.7", "where-31@203.0.113.20"), all("<h2>Call <code>(.*?)<", page));
    assertTrue(
        page.contains(
            "leg-2@203.0.113.20, joined by caller, group and time; leg-3@203.0.113.30, joined by icid-value."));
    assertEquals(
        "a0 w1 right,a1 w1 right,a2 w1 right,a2 w1 left,a2 w1 right,a1 w1 left,a1 w1 right,a0 w1 left,a0 w1 right,a0 w1 right,a0 w1 left",
        String.join(",", all("\"arrow ([^\"]*)", page)));
    assertEquals(
        List.of(
            "added mcptt-calling-user-id",
            "dropped emergency-ind, alert-ind, location-info",
            "changed mcptt-request-uri",
            "added mcptt-calling-group-id"),
        all("\"remark \\w+\">([^<]*)", page));
    assertEquals(
        List.of("118", "177", "189"),
        all("\"hit\"><span>(\\d+)(?:(?!</div>).)*</div><p id=", page));
    assertTrue(
        page.contains("A value without its wrapper") && page.contains("<th>session-type</th>"));
    // 28 m of accuracy are 50 units, so a bar of 20 m is 35.7.
    assertTrue(page.contains("r=\"50.0\"") && page.contains("h35.7v-4") && page.contains(">20 m<"));
    assertTrue(page.contains("rotate(45)") && page.contains("55.70710 degrees (north)"));
  }

  @Test
  void everyFixtureGivesTheFiguresAndTheStatusOfTheTextFormat() {
    Run.of("sample", "--out", folder);
    Run text = Run.of("check", folder);
    Run html = Run.of("check", "--format=html", folder);
    List<String> figures = all("<b>(\\d+)</b>", whole(html));
    String last = text.out().lines().reduce("", (before, line) -> line);
    assertTrue(
        last.matches(
            "%s messages.* %s bodies checked.* %s failed[;,].* %s errors.* %s warnings.*"
                .formatted(figures.toArray())),
        last + figures);
    assertEquals(text.status(), html.status());
  }

  @Test
  void aLoneBodyHasNoLadder() {
    String page = page(fixture("emergency-call"));
    assertEquals(List.of("✓ Passed"), all("<h1>(.*?)</h1>", page));
    assertEquals(List.of(), all("class=\"(ladder)", page));
    assertEquals(List.of("◆ emergency", "◆ alert"), signals(page));
  }

  @ParameterizedTest
  @EnumSource(Service.class)
  void anEmergencyOfAnyServiceStandsOutAndADoubtfulOneIsUnknown(Service service) {
    BodyKind kind =
        Arrays.stream(BodyKind.values())
            .filter(each -> each.id().equals(service.id() + "-info"))
            .findFirst()
            .orElseThrow();
    String message =
        "<%1$s xmlns='%2$s'><%3$s-Params><alert-ind>FLAG</alert-ind></%3$s-Params></%1$s>"
            .formatted(kind.rootElement(), kind.namespace(), service.id());
    Map.of(
            "true", "◆ alert",
            "false", "alert off",
            "maybe", "? emergency unknown",
            "<broken", "? emergency unknown")
        .forEach(
            (flag, signal) ->
                assertEquals(
                    List.of(signal),
                    signals(page(carrying(kind.mediaType(), message.replace("FLAG", flag))))));
  }

  @Test
  void thePageSaysSoOnlyIfTheKeyOpenedSomething() throws IOException {
    Path key = Files.writeString(folder.resolve("key"), Fixtures.testKeyFile());
    String sealed = page(fixture("alert-message-protected"));
    assertTrue(sealed.contains("encrypted, and could not be checked"));
    assertEquals(
        List.of("◆ emergency", "? emergency unknown", "? position unknown"), signals(sealed));
    assertFalse(sealed.contains("decrypted identities") || sealed.contains("<svg"));
    String opened = page(fixture("alert-message-protected"), "--key", key);
    assertTrue(
        opened.contains("<body><p class=\"notice\"><b>This page holds decrypted identities"));
    assertTrue(opened.contains("sip:station-north@fire.example") && opened.contains("<svg"));
    assertFalse(
        page(fixture("alert-message"), "--key", key, "--allow-unsigned").contains("decrypted id"));
  }

  @Test
  void anEncryptedFlagIsUnknown() {
    String flag =
        "<emergency-ind type='Encrypted'><EncryptedData xmlns='http://www.w3.org/2001/04/xmlenc#'>"
            + "<CipherData><CipherValue>AAAA</CipherValue></CipherData></EncryptedData></emergency-ind>";
    assertEquals(List.of("? emergency unknown"), signals(page(carrying(INFO, infoXml(flag)))));
  }

  @Test
  void aMisspeltFlagIsUnknown() {
    String flag = "<emergency_ind>true</emergency_ind>";
    assertEquals(List.of("? emergency unknown"), signals(page(carrying(INFO, infoXml(flag)))));
  }

  @Test
  void whatWasNotCheckedIsNeverAPass() {
    String cut = page(Traces.SOUND.substring(0, Traces.SOUND.indexOf("<emergency-ind")));
    assertTrue(cut.contains("<h2>Not checked</h2>") && cut.contains("emergency unknown"));
    assertEquals(List.of("? Nothing was checked"), all("<h1>(.*?)</h1>", page(Traces.REPLY)));
    assertEquals(
        List.of("? Incomplete"), all("<h1>(.*?)</h1>", page(Traces.SOUND, folder.resolve("no"))));
  }

  @Test
  void noSecretReachesThePage() {
    String plain = carrying(INFO, infoXml(""));
    String inUri =
        "?Content-Type="
            + URLEncoder.encode(INFO, UTF_8)
            + "&body="
            + URLEncoder.encode(WITH_TOKEN, UTF_8).replace("+", "%20");
    String list =
        "<resource-lists xmlns='urn:ietf:params:xml:ns:resource-lists'><list><entry uri='sip:a@b"
            + inUri.replace("&", "&amp;")
            + "'/></list></resource-lists>";
    Map<String, String> inputs = new TreeMap<>();
    inputs.put("body", WITH_TOKEN);
    inputs.put("part", carrying(INFO, WITH_TOKEN));
    inputs.put("malformed", carrying(INFO, WITH_TOKEN.replace("</mcpttString>", "")));
    inputs.put("cdata", infoXml("<alert-ind><![CDATA[<GKTP>" + SECRET + "</GKTP>]]></alert-ind>"));
    inputs.put("escaped", infoXml("<alert-ind>&lt;GKTP a='b'&gt;" + SECRET + "</alert-ind>"));
    inputs.put("half escaped", infoXml("<mc-org>&lt;GKTP>\n&lt;a>" + SECRET + "</mc-org>"));
    inputs.put("half encoded", withHeader("X: <sip:a?body=%3CGKTP>" + SECRET + ">", plain));
    inputs.put("long tag", infoXml("<GKTP a='" + "b".repeat(400) + "'>" + SECRET + "</GKTP>"));
    inputs.put("list", carrying(BodyKind.RESOURCE_LISTS.mediaType(), list));
    inputs.put("refer", withHeader("Refer-To: <sip:a@b" + inUri + ">", plain));
    inputs.put("request", plain.replaceFirst(" SIP/2.0", inUri + " SIP/2.0"));
    inputs.put("bearer", withHeader("Authorization: Bearer " + SECRET, plain));
    inputs.put("no scheme", withHeader("authorization :" + SECRET, plain));
    inputs.put(
        "folded", withHeader("Proxy-Authorization: Digest a=1,\r\n response=" + SECRET, plain));
    inputs.put("uri header", withHeader("Contact: <sip:a?Authorization=" + SECRET + ">", plain));
    inputs.put("password", withHeader("From: <sip:a:" + SECRET + "@b>", plain));
    inputs.put("web password", withHeader("Call-Info: <https://a:" + SECRET + "@b/>", plain));
    inputs.put(
        "odd user", infoXml("<mcptt-request-uri>sip:a b:" + SECRET + "@b</mcptt-request-uri>"));
    inputs.put("no colon", withHeader("Authorization Bearer " + SECRET, plain));
    inputs.put("attribute", infoXml("<mcptt-access-token type='Normal' value='" + SECRET + "'/>"));
    inputs.put("parameter", withHeader("X: <https://a.example/?access_token=" + SECRET, plain));
    inputs.put("nested", carrying("message/sip", withHeader("Authorization: " + SECRET, plain)));
    inputs.put("mikey", carrying("application/sdp", "v=0\r\na=key-mgmt:mikey " + SECRET + "\r\n"));
    inputs.put("utf-16", carrying(INFO, new String(WITH_TOKEN.getBytes(UTF_16LE), ISO_8859_1)));
    inputs.forEach(
        (name, input) -> {
          String page = page(input);
          assertTrue(page.contains("class=\"source\""), name);
          assertFalse(page.replace("\\u0000", "").contains(SECRET), name);
        });
    String key = "0123456789abcdef".repeat(2);
    assertFalse(page(withHeader("WWW-Authenticate: Digest ck=\"" + key, plain)).contains(key));
  }

  @Test
  void encodedOctetsAreNeverShown() throws IOException {
    String base64 = Base64.getMimeEncoder().encodeToString(octets(WITH_TOKEN));
    String part =
        "Content-Type: " + INFO + "\r\nContent-Transfer-Encoding: base64\r\n\r\n" + base64;
    String multipart = "--b\r\n" + part + "\r\n--b\r\n\r\nafterwards\r\n--b--\r\n";
    String gzip = new String(Traces.gzipped(octets(WITH_TOKEN)), ISO_8859_1);
    String printable = WITH_TOKEN.replace("token", "to=\r\nken");
    String sound = page(carrying("multipart/mixed;boundary=b", multipart));
    assertTrue(sound.contains("Part 1, decoded") && sound.contains("afterwards"));
    for (String page :
        List.of(
            sound,
            page(carrying("multipart/mixed;boundary=wrong", multipart)),
            page(carrying(INFO, base64)),
            page(carrying(INFO, gzip)),
            page(withHeader("e: gzip", carrying(INFO, gzip))),
            page(
                withHeader(
                    "Content-Transfer-Encoding: quoted-printable",
                    carrying("multipart/mixed;boundary=b", "--b\r\n\r\n" + printable))))) {
      assertTrue(page.contains("encoded or binary content not shown"));
      assertFalse(page.contains(SECRET) || page.contains("\uFFFD"));
      base64.lines().forEach(line -> assertFalse(page.contains(line), line));
    }
  }

  @Test
  @Tag("heap")
  void aLongTraceIsCappedAndItsLastCallComesFirstIfItIsFaulty() throws Exception {
    Path log = folder.resolve("long.log");
    String id = "Call-ID: [^\r]*";
    try (Writer out = Files.newBufferedWriter(log, ISO_8859_1)) {
      for (int i = 0; i < 3000; i++) {
        out.write(Traces.SOUND.replaceFirst(id, "Call-ID: call-" + i));
      }
      out.write(Traces.FAULTY.replaceFirst(id, "Call-ID: call-2900"));
    }
    String page = whole(Run.forked(folder, process -> {}, "check", "--format=html", log));
    assertTrue(page.length() < 4_000_000, "" + page.length());
    assertEquals("call-2900", all("<h2>Call <code>(.*?)<", page).get(0));
    assertEquals(
        List.of("#2901 · INVITE", "#3001 · INVITE"),
        all(">(#\\d+ · INVITE)<", page.substring(page.indexOf("<main>"))).subList(0, 2));
    int left =
        Integer.parseInt(all("values of ([\\d,]+) messages or", page).get(0).replace(",", ""));
    assertEquals(3001, left + all("(<article)", page).size());
  }

  @Test
  @Tag("heap")
  void aPageThatUsesAllItsRoomFitsTheSmallHeap() throws Exception {
    Path log = folder.resolve("full.log");
    try (Writer out = Files.newBufferedWriter(log, ISO_8859_1)) {
      for (int i = 0; i < 16_000; i++) {
        String id = "Call-ID: " + "x".repeat(300) + i % 60;
        String message = i % 12 == 0 ? Traces.FAULTY : i % 12 == 1 ? Traces.SOUND : Traces.REPLY;
        out.write(message.replaceFirst("Call-ID: [^\r]*", id));
      }
    }
    Run run = Run.forked(folder, process -> {}, "check", "--format=html", log);
    assertEquals("", run.err());
    assertTrue(whole(run).length() < 9_000_000, "" + run.out().length());
    assertEquals(60, all("(<h2>Call )", run.out()).size());
  }

  @Test
  @Tag("heap")
  void theLargestBodiesFitTheSmallHeap() throws Exception {
    Files.writeString(folder.resolve("a.xml"), infoXml("<a/>".repeat(260_000)));
    Files.writeString(folder.resolve("b.xml"), infoXml("\n".repeat(1_000_000) + "<alert-ind/>"));
    Run run = Run.forked(folder, process -> {}, "check", "--format=html", folder);
    assertEquals("", run.err());
    assertTrue(whole(run).length() < 400_000 && run.out().contains("lines left out"));
  }
}

package dev.mcptt.xml.cli;

import static dev.mcptt.xml.Samples.infoXml;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.testing.Fixtures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Hostile input of full size, in a heap of 64 MB. Quadratic work would not end within the build's
 * patience.
 */
@Tag("heap")
class SmallHeapTest {
  private static final int ROOM = (1 << 20) - 400;

  @TempDir Path folder;

  private static String fill(String unit) {
    return unit.repeat(ROOM / unit.length());
  }

  private static String numbered(String pattern) {
    return IntStream.range(100_000, 100_000 + ROOM / (pattern.length() + 5))
        .mapToObj(i -> pattern.replace("#", "" + i))
        .collect(Collectors.joining());
  }

  private Map<String, JsonObject> check(Map<String, String> files, String... options)
      throws Exception {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey() + ".xml"), file.getValue());
    }
    Run run =
        Run.forked(
            folder,
            process -> {},
            Stream.concat(Stream.of("check", "--format=json", folder), Arrays.stream(options))
                .toArray());
    assertEquals("", run.err());
    return run.json().stream()
        .collect(
            Collectors.toMap(
                report ->
                    Path.of(report.get("file").getAsString())
                        .getFileName()
                        .toString()
                        .replace(".xml", ""),
                report -> report,
                (first, second) -> first));
  }

  @Test
  void aMebibyteBelowTheLimitsMakesTheRoundTrip() throws Exception {
    Map<String, String> files = new TreeMap<>();
    files.put("unknown", infoXml(fill("<a/>")));
    files.put("distinct", infoXml(numbered("<a>#</a>")));
    files.put("repeated", infoXml(fill("<mc-org>a</mc-org>")));
    files.put("conflicting", infoXml(numbered("<alert-ind>#</alert-ind>")));
    files.put("misordered", infoXml(fill("<mc-org/><session-type/>")));
    files.put("misplaced", infoXml(numbered("<non-acknowledged-user>s:#</non-acknowledged-user>")));
    files.put("extensions", infoXml(fill("<anyExt><a/></anyExt>")));
    files.put("comments", infoXml("<mc-org>" + fill("a<!---->") + "</mc-org>"));
    files.put("split", infoXml("<mc-org>" + fill("a<b/>") + "</mc-org>"));
    files.put("deep", infoXml(fill("<a>".repeat(60) + "</a>".repeat(60))));
    files.put("attributes", infoXml(numbered("<a b='#' xmlns:p='u'/>")));
    files.put(
        "entries",
        "<resource-lists xmlns='urn:ietf:params:xml:ns:resource-lists'><list/>"
            + fill("<entry uri='s:a'/>")
            + "</resource-lists>");
    Map<String, JsonObject> reports = check(files);
    assertEquals(files.keySet(), reports.keySet());
    reports.forEach((name, report) -> assertTrue(report.get("roundTrip").getAsBoolean(), name));
  }

  @Test
  void pastALimitTheRefusalNamesIt() throws Exception {
    String message = "MESSAGE sip:a SIP/2.0\r\nContent-Type: ";
    String signed =
        Fixtures.named("emergency-invite-protected")
            .text()
            .replaceFirst("Content-Length: \\d+\r\n", "");
    Map<String, String> files = new TreeMap<>();
    files.put("bytes", infoXml(fill("<a/>").repeat(80)));
    files.put("depth", infoXml(fill("<a>")));
    files.put("attributes", infoXml("<a" + numbered(" a#=''") + "/>"));
    files.put("namespaces", infoXml("<a" + numbered(" xmlns:a#='u'") + "/>"));
    files.put("namespace-length", infoXml("<a xmlns='" + fill("u") + "'/>"));
    files.put(
        "number-length",
        infoXml("<anyExt><used-priority>" + fill("9") + "</used-priority></anyExt>"));
    files.put("name-length", infoXml("<" + fill("a") + "/>"));
    files.put("names", infoXml(numbered("<a#/>")));
    files.put("findings", infoXml(fill("<a/>")));
    files.put("parts", message + "multipart/mixed;boundary=b\r\n\r\n" + fill("--b\r\n\r\n"));
    files.put("nesting", fill(message + "message/sip\r\n\r\n"));
    files.put(
        "signatures", signed.replaceFirst("<ds:Signature .*?</ds:Signature>", "$0".repeat(900)));
    Map<String, JsonObject> reports =
        check(
            files,
            "--key",
            Files.writeString(folder.resolve(".key"), Fixtures.testKeyFile()).toString());
    assertEquals(
        Arrays.stream(Limit.values()).map(Limit::id).collect(Collectors.toSet()), reports.keySet());
    reports.forEach(
        (name, report) -> assertTrue(report.toString().contains("\"limit." + name + "\""), name));
  }

  @Test
  void checksTenThousandFilesAndLoadsOnlyTheKindsThatItMeets() throws Exception {
    byte[] body = Fixtures.named("emergency-call").bytes();
    for (int i = 0; i < 10_000; i++) {
      Files.write(folder.resolve(i + ".xml"), body);
    }
    String out =
        Run.forked(folder, process -> process.command().add(1, "-verbose:class"), "check", folder)
            .out();
    assertTrue(out.contains("10000 bodies checked: 10000 passed"));
    assertEquals(
        Set.of("info", "gktp", "xenc", "dsig"),
        Pattern.compile(" dev\\.mcptt\\.xml\\.bind\\.([a-z]+)\\.")
            .matcher(out)
            .results()
            .map(loaded -> loaded.group(1))
            .collect(Collectors.toSet()));
  }
}

package dev.mcptt.xml.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.gson.JsonObject;
import dev.mcptt.xml.testing.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Messages for the tests on logs and captures, with one character for each octet. */
public final class Traces {
  public static final String SOUND = fixture("emergency-invite");
  public static final String FAULTY =
      SOUND.replace(">true</mcpttBoolean></alert", ">nope</mcpttBoolean></alert");
  public static final String REPLY =
      "SIP/2.0 200 OK\r\nVia: SIP/2.0/UDP 192.0.2.7\r\nCall-ID: a\r\nCSeq: 1 INVITE\r\nContent-Length: 0\r\n\r\n";

  /** What {@link #verdicts} gives for the two. */
  public static final String PASSES = "mcptt-info location-info";

  public static final String FAILS = "mcptt-info schema.invalid-value location-info";

  private Traces() {}

  public static String fixture(String name) {
    return new String(Fixtures.named(name).bytes(), ISO_8859_1);
  }

  public static String carrying(String contentType, String body) {
    return "MESSAGE sip:as@fire.example SIP/2.0\r\nVia: SIP/2.0/UDP 192.0.2.7\r\nFrom: <sip:a@fire.example>\r\nCall-ID: m\r\n"
        + "CSeq: 1 MESSAGE\r\nContent-Type: "
        + contentType
        + "\r\nContent-Length: "
        + body.length()
        + "\r\n\r\n"
        + body;
  }

  public static byte[] octets(String text) {
    return text.getBytes(ISO_8859_1);
  }

  public static byte[] gzipped(byte[] octets) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream zip = new GZIPOutputStream(out)) {
      zip.write(octets);
    }
    return out.toByteArray();
  }

  public static Run check(byte[] input, Object... options) {
    return Run.withInput(
        input,
        Stream.concat(Stream.of("check", "--format=json", "-"), Arrays.stream(options)).toArray());
  }

  public static List<JsonObject> findings(JsonObject report) {
    return report.getAsJsonArray("findings").asList().stream()
        .map(one -> one.getAsJsonObject())
        .toList();
  }

  public static String verdicts(String input, Object... options) {
    return verdicts(check(octets(input), options));
  }

  /** The kind of each decoded body and the code of each error, in the order of the report. */
  public static String verdicts(Run run) {
    List<String> words = new ArrayList<>();
    for (JsonObject report : run.json()) {
      if (report.get("decoded").getAsBoolean()) {
        words.add(report.get("kind").getAsString());
      }
      findings(report).stream()
          .filter(finding -> finding.get("severity").getAsString().equals("error"))
          .forEach(finding -> words.add(finding.get("code").getAsString()));
    }
    return String.join(" ", words);
  }

  public static String passage(JsonObject report) {
    return Stream.of("time", "source", "destination")
        .map(field -> report.has(field) ? report.get(field).getAsString() : "-")
        .collect(Collectors.joining(" "));
  }
}

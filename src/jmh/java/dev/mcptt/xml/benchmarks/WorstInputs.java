package dev.mcptt.xml.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.conference.ConferenceInfo;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.sip.SipBody;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/**
 * Times the costliest inputs that we can make under the default limits, each at two sizes and
 * beside an ordinary body of its size.
 */
public final class WorstInputs {
  private static final int SMALL = 125_000;
  private static final int LARGE = 1_000_000;
  private static final int ROUNDS = 9;
  private static final McpttXml XML = McpttXml.create();
  private static final String INFO =
      "<mcpttinfo xmlns='urn:3gpp:ns:mcpttInfo:1.0' xmlns:v='urn:v'><mcptt-Params>%s</mcptt-Params></mcpttinfo>";
  private static final String LIST =
      "<resource-lists xmlns='urn:ietf:params:xml:ns:resource-lists'><list>%s</list></resource-lists>";
  private static final String REGROUP =
      "<mcpttregroup xmlns='urn:3gpp:ns:preconfiguredRegroup:1.0'><mcpttregroup-Params><users-for-regroup>%s</users-for-regroup></mcpttregroup-Params></mcpttregroup>";
  private static final String CONFERENCE =
      "<conference-info xmlns='urn:ietf:params:xml:ns:conference-info' entity='sip:g@x' state='partial' version='2'><users state='partial'>%s</users></conference-info>";

  /**
   * Pieces are added to the frame until it has its size, or the most pieces that a limit allows.
   */
  private record Shape(String name, String frame, int mostPieces, IntFunction<String> piece) {
    byte[] ofSize(int size) {
      StringBuilder pieces = new StringBuilder();
      for (int i = 0; pieces.length() < size && i < (long) mostPieces * size / LARGE; i++) {
        pieces.append(piece.apply(i));
      }
      return frame.replace("%s", pieces).getBytes(UTF_8);
    }
  }

  private static final Shape ORDINARY =
      new Shape("Ordinary", LIST, 40_000, i -> "<entry uri='sip:user-" + i + "@fire.example'/>");

  private static final List<Shape> SHAPES =
      List.of(
          new Shape(
              "A different body in the URI of each entry",
              LIST,
              40_000,
              i -> entry("?body=" + escaped(INFO.formatted("<mc-org>" + i + "</mc-org>")))),
          new Shape(
              "One URI with many headers",
              LIST.formatted(entry("?a=1%s")),
              1_000_000,
              i -> "&amp;e=gzip"),
          new Shape("Entries with one hash code", LIST, 40_000, i -> entry(";" + colliding(i))),
          new Shape(
              "Users with one hash code and an attribute",
              REGROUP,
              40_000,
              i -> "<user a='1'>sip:" + colliding(i) + "</user>"),
          new Shape(
              "Conference users with one hash code",
              CONFERENCE,
              40_000,
              i -> "<user entity='sip:" + colliding(i) + "'/>"),
          new Shape(
              "Vendor names with one hash code",
              INFO,
              40_000,
              i -> "<v:" + colliding(i % 1000) + "/>"),
          new Shape(
              "Conflicting copies of a value", INFO, 40_000, i -> "<mc-org>" + i + "</mc-org>"),
          new Shape(
              "Flags deep inside unknown elements",
              INFO,
              1_500,
              i -> "<a>".repeat(28) + "<alert-ind>1</alert-ind>" + "</a>".repeat(28)),
          new Shape(
              "A namespace on each element", INFO, 40_000, i -> "<p:a xmlns:p='urn:" + i + "'/>"),
          new Shape(
              "Text split by comments",
              INFO.formatted("<mc-org>%s</mc-org>"),
              1_000_000,
              i -> "a<!---->"),
          new Shape("Text that is nearly a body", "x%s", 1_000_000, i -> "<location-info %3C=3D"));

  private WorstInputs() {}

  private static String entry(String rest) {
    return "<entry uri='sip:a@x" + rest + "'/>";
  }

  private static String escaped(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  /** "Aa" and "BB" have one hash code, and so have all texts of equally many of them. */
  private static String colliding(int number) {
    return Integer.toBinaryString(number | 1 << 16).replace("0", "Aa").replace("1", "BB");
  }

  /** What a relay does with a message. Returns the code of the first refusal, or "read". */
  private static String relay(byte[] input) {
    try {
      SipBody message = SipBody.parse("application/xml", input);
      for (var decoded : message.findAll(Body.class)) {
        XML.validate(input);
        XML.encode(decoded.body());
        if (decoded.body() instanceof ConferenceInfo notification) {
          ConferenceInfo.full("sip:g@x", 1).apply(notification);
        }
      }
      message.findAnywhere(McpttInfo.class).ifPresent(info -> info.body().isAlert());
      return "read";
    } catch (McpttXmlException refused) {
      return refused.finding().code();
    }
  }

  private static double fastestMillis(byte[] input) {
    long fastest = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      relay(input);
      fastest = Math.min(fastest, System.nanoTime() - start);
    }
    return fastest / 1e6;
  }

  public static void main(String[] args) {
    SHAPES.forEach(shape -> fastestMillis(shape.ofSize(SMALL)));
    fastestMillis(ORDINARY.ofSize(LARGE));
    System.out.println(
        "| Input | kB | Ends with | ms | / ordinary | / an eighth of it |\n|---|--:|---|--:|--:|--:|");
    for (Shape shape : SHAPES) {
      byte[] large = shape.ofSize(LARGE);
      double millis = fastestMillis(large);
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %s | %.0f | %.1f | %.1f |%n",
          shape.name,
          large.length / 1000,
          relay(large),
          millis,
          millis / fastestMillis(ORDINARY.ofSize(large.length)),
          millis / fastestMillis(shape.ofSize(SMALL)));
    }
  }
}

package dev.mcptt.xml.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Masking;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.lists.ResourceLists;
import dev.mcptt.xml.procedure.Procedure;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.ReferTarget;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Takes a message's body apart, into its URIs too. */
final class Contents {
  private Contents() {}

  /** One part, with its kind or else its media type. */
  record Item(String place, Part part, McpttXml xml) {
    boolean isBody() {
      return part.kind().isPresent();
    }

    Body body() {
      return part.decode(xml).body();
    }

    byte[] octets() {
      return part.decodedContent();
    }

    List<String> maskedLines() {
      return Masking.masked(new String(octets(), UTF_8))
          .lines()
          .map(line -> line.replaceAll("\\p{Cc}", "?"))
          .toList();
    }
  }

  /** The body itself, and then those in its URIs. */
  static Stream<SipBody> bodies(SipBody body) {
    Stream<ReferTarget> listed =
        body.parts().stream()
            .filter(part -> part.kind().equals(Optional.of(BodyKind.RESOURCE_LISTS)))
            .flatMap(part -> uris(part, body))
            .map(uri -> ReferTarget.parse(uri, body));
    return Stream.concat(
        Stream.of(body),
        Stream.concat(body.referTo().stream(), listed).flatMap(target -> bodies(inside(target))));
  }

  /** Refer-To as it is written, without its headers. */
  static Optional<String> target(SipBody body) {
    return body.referTo().map(target -> target.uri().split("\\?", 2)[0]);
  }

  static SipBody inside(ReferTarget target) {
    try {
      return target.body();
    } catch (UnreadableValueException encrypted) {
      return SipBody.empty();
    }
  }

  private static Stream<String> uris(Part list, SipBody body) {
    try {
      return ((ResourceLists) list.decode(body.codec()).body()).uris().stream();
    } catch (McpttXmlException encryptedOrFaulty) { // The list's own findings tell of a fault.
      return Stream.of();
    }
  }

  /** The parts by their media types, and in the message's order within one type. */
  static List<Item> items(SipBody body) {
    return body.parts().stream()
        .map(
            part ->
                new Item(
                    part.kind().map(BodyKind::id).orElse(part.mediaType()), part, body.codec()))
        .sorted(Comparator.comparing(Item::place))
        .toList();
  }

  static List<Finding> findings(SipBody message) {
    return bodies(message)
        .flatMap(
            body ->
                Stream.concat(
                    body.findings().stream(),
                    items(body).stream()
                        .filter(Item::isBody)
                        .flatMap(
                            item ->
                                body
                                    .codec()
                                    .validate(item.part.contentType(), item.octets())
                                    .stream())))
        .toList();
  }

  static List<Finding> findings(SipMessage message) {
    List<Finding> findings = new ArrayList<>(message.findings());
    try {
      findings.addAll(findings(message.body()));
    } catch (McpttXmlException cannotBeSplit) {
      findings.add(cannotBeSplit.finding());
    }
    Procedure.of(message).ifPresent(procedure -> findings.addAll(procedure.findings()));
    return findings;
  }

  /** The places in which a text stands, however it is escaped or encoded. */
  static List<String> placesOf(String text, SipBody message) {
    Stream<String> referTo =
        target(message).filter(target -> target.contains(text)).stream().map(unused -> "Refer-To");
    return Stream.concat(
            referTo,
            bodies(message)
                .flatMap(body -> items(body).stream())
                .filter(
                    item ->
                        new String(item.octets(), UTF_8).contains(text)
                            || (item.isBody()
                                && item.body().values().stream()
                                    .anyMatch(value -> value.text().contains(text))))
                .map(Item::place))
        .toList();
  }
}

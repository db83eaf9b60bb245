package dev.mcptt.xml.sip;

import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.Decoded;
import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.codec.Bodies;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.LimitBreach;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The body of one SIP message, single or multipart. Immutable and thread-safe: a change gives a new
 * one, in which every other part keeps its octets.
 */
public final class SipBody {
  private static final McpttXml USUAL = McpttXml.create();
  private static final Part NOTHING = new Part("", Headers.NONE, new byte[0], List.of(), 1);

  final Part root;
  private final McpttXml xml;
  private final List<Finding> findings;

  private SipBody(@Nullable Part root, McpttXml xml, List<Finding> findings) {
    this.root = requireNonNullElse(root, NOTHING);
    this.xml = xml;
    this.findings = findings;
  }

  /** Returns a body without parts, to add them to. */
  public static SipBody empty() {
    return empty(USUAL);
  }

  /** Returns a body without parts that encodes and decodes with the codec given. */
  public static SipBody empty(McpttXml xml) {
    return new SipBody(null, xml, List.of());
  }

  /**
   * Splits a body, as any SIP stack hands it over. No XML is decoded yet.
   *
   * @throws McpttXmlException if a multipart body has no parts, or a limit is passed
   */
  public static SipBody parse(String contentType, byte[] content) {
    return parse(contentType, content, USUAL);
  }

  /** Splits a body within the limits of a codec, which also decodes and encodes its parts. */
  public static SipBody parse(String contentType, byte[] content, McpttXml xml) {
    String unfolded = Headers.unfold(contentType);
    if (!Headers.isOneLine(unfolded)) {
      throw Code.MIME_MALFORMED.refusal(
          "the Content-Type holds a line break or another control character (RFC 3261 7.3.1)");
    }
    LimitBreach.checkSize(content.length, xml.limits());
    return parse(
        unfolded.isEmpty() ? Headers.NONE : Headers.NONE.with(Headers.TYPE, unfolded),
        content.clone(),
        1,
        xml);
  }

  static SipBody parse(Headers headers, byte[] content, int line, McpttXml xml) {
    LimitBreach.checkSize(content.length, xml.limits());
    List<Finding> findings = new ArrayList<>();
    Part root = new MimeReader(xml.limits(), findings).read("", headers, content, line, 0);
    return new SipBody(root, xml, List.copyOf(findings));
  }

  /** Returns the value for the Content-Type header; empty if there is no body. */
  public String contentType() {
    return root.contentType();
  }

  /** Returns a copy of the octets. Their number is the Content-Length. */
  public byte[] content() {
    return root.content();
  }

  /** Returns what was wrong with the MIME framing. */
  public List<Finding> findings() {
    return findings;
  }

  /** Returns the codec that decodes and encodes the parts. */
  public McpttXml codec() {
    return xml;
  }

  /**
   * Returns the parts in order, those inside a nested multipart or message/sip in place of their
   * container.
   */
  public List<Part> parts() {
    return leaves(root, true).toList();
  }

  private static Stream<Part> leaves(Part part, boolean intoMessages) {
    if (!part.children.isEmpty()) {
      return part.children.stream()
          .filter(child -> intoMessages || child.startLine.isEmpty())
          .flatMap(child -> leaves(child, intoMessages));
    }
    // A message without a body has no part, but an empty part of a multipart is one.
    return part.octets.length == 0
            && (part.contentType().isEmpty() || part.mediaType().startsWith("multipart/"))
        ? Stream.empty()
        : Stream.of(part);
  }

  /**
   * Decodes the body of one class. The message's own is preferred to one inside a message/sip part.
   *
   * @throws McpttXmlException if it cannot be decoded, there are several, or broken framing may
   *     hide it
   */
  public <T extends Body> Optional<Decoded<T>> find(Class<T> type) {
    Optional<Part> part = only(type, false).or(() -> only(type, true));
    if (part.isEmpty()) {
      refuseIfPartsMayBeHidden();
    }
    return part.map(found -> found.decode(type, xml));
  }

  /** Decodes every body of one class, in order. */
  public <T extends Body> List<Decoded<T>> findAll(Class<T> type) {
    refuseIfPartsMayBeHidden();
    return matching(type, true).stream().map(part -> part.decode(type, xml)).toList();
  }

  private void refuseIfPartsMayBeHidden() {
    for (Finding finding : findings) {
      if (!finding.tolerated()) {
        throw new McpttXmlException(finding);
      }
    }
  }

  private List<Part> matching(Class<? extends Body> type, boolean intoMessages) {
    return leaves(root, intoMessages)
        .filter(
            part ->
                part.kind()
                    .filter(kind -> type.isAssignableFrom(Bodies.facadeClass(kind)))
                    .isPresent())
        .toList();
  }

  private Optional<Part> only(Class<? extends Body> type, boolean intoMessages) {
    List<Part> parts = matching(type, intoMessages);
    if (parts.size() > 1) {
      throw Code.MIME_AMBIGUOUS.refusal(
          "the message has "
              + parts.size()
              + " parts of the class "
              + type.getSimpleName()
              + "; use findAll, or parts and replace");
    }
    return parts.stream().findFirst();
  }

  /**
   * Returns a copy in which a body replaces the one that {@link #find} gives, under the same
   * headers, or is added. A signature over the old one no longer holds.
   */
  public SipBody with(Body body) {
    byte[] encoded = xml.encode(body);
    String mediaType = body.kind().mediaType();
    return only(body.getClass(), false)
        .or(() -> only(body.getClass(), true))
        .map(old -> replace(old, old.withContent(mediaType, encoded)))
        .orElseGet(() -> add(Part.of(mediaType, encoded)));
  }

  /** Returns a copy with one more part at the end, multipart/mixed if it has to be. */
  public SipBody add(Part part) {
    Part added = split(part.asPartOfMultipart());
    if (root.children.isEmpty() && parts().isEmpty()) {
      return new SipBody(added, xml, findings);
    }
    boolean mixed =
        root.mediaType().startsWith("multipart/")
            && !root.mediaType().equals("multipart/alternative");
    // Without a header, content that looks like one could be taken for one.
    Part labelled =
        root.contentType().isEmpty() ? root.withHeader(Headers.TYPE, "text/plain") : root;
    List<Part> children = new ArrayList<>(mixed ? root.children : List.of(labelled));
    children.add(added);
    return new SipBody(
        MimeWriter.container(mixed ? root : Part.of("multipart/mixed", new byte[0]), children),
        xml,
        findings);
  }

  /** Returns a copy in which one of its {@link #parts} is replaced. */
  public SipBody replace(Part old, Part replacement) {
    return change(old, split(replacement));
  }

  /** Returns a copy without one of its {@link #parts}. */
  public SipBody remove(Part part) {
    return change(part, null);
  }

  /** A new part may itself be multipart, and its parts must be found and signed like any others. */
  private Part split(Part part) {
    return new MimeReader(xml.limits(), new ArrayList<>())
        .read(part.startLine, part.headers, part.octets, part.line(), 0);
  }

  private SipBody change(Part old, @Nullable Part replacement) {
    if (!parts().contains(old)) {
      throw new IllegalArgumentException(old + " is not a part of this body");
    }
    return new SipBody(
        MimeWriter.map(root, part -> part.equals(old) ? replacement : part), xml, findings);
  }

  /** Returns the media types and sizes of the parts, and no content. */
  @Override
  public String toString() {
    return parts().toString();
  }
}

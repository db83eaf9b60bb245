package dev.mcptt.xml.sip;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.Decoded;
import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.access.Internals;
import dev.mcptt.xml.internal.mime.Headers;
import dev.mcptt.xml.internal.mime.MimeBody;
import dev.mcptt.xml.internal.mime.MimePart;
import dev.mcptt.xml.internal.mime.UriBodies;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.LimitBreach;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The body of one SIP message, single or multipart. Immutable and thread-safe: a change gives a new
 * one, in which every other part keeps its octets.
 */
public final class SipBody {
  private static final McpttXml USUAL = McpttXml.create();

  static {
    Internals.register(
        new Internals.OfBodies() {
          @Override
          public MimeBody inside(SipBody body) {
            return body.mime;
          }

          @Override
          public SipBody around(MimeBody mime, SipBody like) {
            return like.over(mime);
          }
        });
  }

  final MimeBody mime;
  private final McpttXml xml;

  SipBody(MimeBody mime, McpttXml xml) {
    this.mime = mime;
    this.xml = xml;
  }

  SipBody over(MimeBody changed) {
    return new SipBody(changed, xml);
  }

  /** Returns a body without parts, to add them to. */
  public static SipBody empty() {
    return empty(USUAL);
  }

  /** Returns a body without parts that encodes and decodes with the codec given. */
  public static SipBody empty(McpttXml xml) {
    return new SipBody(MimeBody.empty(Internals.codec(requireNonNull(xml, "xml"))), xml);
  }

  /**
   * Splits the body of a message that a SIP stack has received. No XML is decoded yet.
   *
   * @param headers gives each header of a name, as an object whose {@code toString} is its value or
   *     its whole line: {@code message::getHeaders} in JAIN-SIP and in SIP Servlets
   * @param content null if the message has no body
   * @throws McpttXmlException as {@link #parse(String, byte[])} does
   */
  public static SipBody ofMessage(
      Function<String, ? extends @Nullable Iterator<?>> headers, byte @Nullable [] content) {
    return ofMessage(headers, content, USUAL);
  }

  /** Splits the body of a received message within the limits of a codec. */
  public static SipBody ofMessage(
      Function<String, ? extends @Nullable Iterator<?>> headers,
      byte @Nullable [] content,
      McpttXml xml) {
    requireNonNull(headers, "headers");
    LimitBreach.checkSize(
        content == null ? 0 : content.length, requireNonNull(xml, "xml").limits());
    Headers found = Headers.ofBody(headers).plus(Headers.of(List.of(Headers.REFER_TO), headers));
    return parse(found, content == null ? new byte[0] : content.clone(), 1, xml);
  }

  /**
   * Splits a body that has no Content-Encoding. No XML is decoded yet.
   *
   * @param contentType the value of the header or its whole line; empty if there is none
   * @throws McpttXmlException if a limit is passed, the headers contradict each other, or a
   *     multipart has no parts and no sign of an MCPTT body
   */
  public static SipBody parse(String contentType, byte[] content) {
    return parse(contentType, content, USUAL);
  }

  /** Splits a body within the limits of a codec, which also decodes and encodes its parts. */
  public static SipBody parse(String contentType, byte[] content, McpttXml xml) {
    List<String> type =
        List.of(requireNonNull(contentType, "contentType is null; SipBody.ofMessage takes that"));
    return ofMessage(
        name -> name.equals(Headers.TYPE) ? type.iterator() : null,
        requireNonNull(content, "content is null; SipBody.ofMessage takes that"),
        xml);
  }

  static SipBody parse(Headers ofMessage, byte[] content, int line, McpttXml xml) {
    return new SipBody(MimeBody.parse(ofMessage, content, line, Internals.codec(xml)), xml);
  }

  /** Returns the value for the Content-Type header; empty if there is no body. */
  public String contentType() {
    return mime.root().contentType();
  }

  /**
   * Returns the headers besides the Content-Type that a message needs for this body, each with the
   * values that replace the message's own: Content-Encoding and Content-Transfer-Encoding, which
   * have none once the body is changed; any Content-ID, Content-Disposition and Content-Language
   * that it came with or that its only part has, which have none once they have moved into a part;
   * and the {@link #referTo} if there is one.
   */
  public Map<String, List<String>> headers() {
    return mime.headers();
  }

  /**
   * Returns the URI of the message's Refer-To header, which may hold a body. Only {@link
   * #ofMessage} and {@link SipMessage#body} see that header.
   */
  public Optional<ReferTarget> referTo() {
    return mime.referToUri().map(uri -> new ReferTarget(uri, this));
  }

  /** Returns a copy with another URI in its Refer-To, under the same name and parameters. */
  public SipBody withReferTo(ReferTarget target) {
    return over(mime.withReferTo(requireNonNull(target, "target").uri));
  }

  /** Returns a copy of the octets to send. Their number is the Content-Length. */
  public byte[] content() {
    return mime.root().octets().clone();
  }

  /**
   * Returns what is wrong with the headers and the framing, and what was left unread; a media type
   * that does not fit its body is a finding of decoding that part. After a finding that is not
   * tolerated, a body may be there that is not among the {@link #parts}.
   */
  public List<Finding> findings() {
    return mime.findings();
  }

  /** Returns a copy with one more finding, such as one about how it was protected. */
  public SipBody withFinding(Finding finding) {
    return over(mime.withFindings(List.of(finding)));
  }

  /** Returns the codec that decodes and encodes the parts. */
  public McpttXml codec() {
    return xml;
  }

  /**
   * Returns the parts in order, those inside a nested multipart or message in place of their
   * container. A message/sipfrag or message/cpim that holds no MCPTT body is one part.
   */
  public List<Part> parts() {
    return mime.parts().stream().map(Part::of).toList();
  }

  /** Returns the multiparts and messages that one of its {@link #parts} is in, outermost first. */
  public List<Part> containersOf(Part part) {
    return mime.containersOf(requireNonNull(part, "part").mime).stream().map(Part::of).toList();
  }

  /**
   * Decodes the body of one class. The message's own is preferred to one inside a nested message.
   *
   * @throws McpttXmlException if it cannot be decoded, there are several, or a wrong label or
   *     broken framing may hide it
   */
  public <T extends Body> Optional<Decoded<T>> find(Class<T> type) {
    return mime.partOf(requireNonNull(type, "type")).map(part -> decode(part, type));
  }

  /**
   * Decodes a request's body of one class wherever it is: where {@link #find} looks, in the URI of
   * Refer-To, or in the URI of a resource-lists entry. Equal bodies in several places count as one.
   *
   * @throws McpttXmlException as {@code find} does, if the places disagree, or if there is none but
   *     a list cannot be read or is still encrypted
   */
  public <T extends Body> Optional<Decoded<T>> findAnywhere(Class<T> type) {
    return Anywhere.find(requireNonNull(type, "type"), this);
  }

  /**
   * Decodes every body of one class, in order.
   *
   * @throws McpttXmlException if one cannot be decoded, or a wrong label or broken framing may hide
   *     one
   */
  public <T extends Body> List<Decoded<T>> findAll(Class<T> type) {
    return mime.partsOf(requireNonNull(type, "type")).stream()
        .map(part -> decode(part, type))
        .toList();
  }

  <T extends Body> Decoded<T> decode(MimePart part, Class<T> type) {
    Findings findings = Findings.forReading(xml.limits());
    return new Decoded<>(part.read(mime.codec(), findings).toBody(type), findings.list());
  }

  /**
   * Returns a copy in which a body replaces the one that {@link #find} gives, under the same
   * headers, or is added. A list that is added gets the disposition recipient-list. A signature
   * over the old one no longer holds.
   *
   * @throws McpttXmlException if the old one may be hidden or is under multipart/signed, or if a
   *     URI holds a different body of its class: use {@link #withAnywhere} then
   */
  public SipBody with(Body body) {
    if (requireNonNull(body, "body").kind() != BodyKind.RESOURCE_LISTS) {
      Anywhere.refuseOtherInUris(body, this);
    }
    return over(mime.with(body));
  }

  /**
   * Returns a copy in which a body replaces the one that {@link #findAnywhere} gives, in each place
   * where that stands. A nested message keeps a body of its own that differs. If there is none, it
   * is added as a part.
   *
   * @throws McpttXmlException as {@code findAnywhere} does, or if a list that cannot be read or is
   *     still encrypted may hold another
   */
  public SipBody withAnywhere(Body body) {
    Class<? extends Body> type = requireNonNull(body, "body").getClass();
    Body old = Anywhere.requireSearchable(type, this).only().map(Decoded::body).orElse(null);
    return over(
        old == null
            ? mime.with(body)
            : UriBodies.everywhere(
                mime,
                each ->
                    each.withEach(
                        body,
                        part ->
                            part.kind().equals(Optional.of(old.kind()))
                                && decode(part, type).body().equals(old))));
  }

  /**
   * Returns a copy without any body of a class: as a part, in a nested message or in a URI. The
   * signatures of a protected message no longer hold, so unprotect it first.
   *
   * @throws McpttXmlException if one may be hidden, is under multipart/signed, or may be in a list
   *     that cannot be read or is still encrypted
   */
  public SipBody without(Class<? extends Body> type) {
    requireNonNull(type, "type");
    SipBody result =
        over(
            UriBodies.everywhere(
                mime,
                each -> {
                  List<MimePart> gone = each.partsOf(type);
                  return each.map(part -> gone.contains(part) ? null : part);
                }));
    Anywhere.requireSearchable(type, result);
    return result;
  }

  /** Returns a body as a part, to give it headers such as Content-ID before {@link #add}. */
  public Part partFor(Body body) {
    return Part.of(MimePart.of(body.kind().mediaType(), xml.encode(body)));
  }

  /**
   * Returns a copy with one more part at the end, multipart/mixed if it has to be.
   *
   * @throws McpttXmlException if the body is multipart/signed
   */
  public SipBody add(Part part) {
    return over(mime.add(requireNonNull(part, "part").mime));
  }

  /**
   * Returns a copy in which one of its {@link #parts} is replaced.
   *
   * @throws McpttXmlException if the part is under multipart/signed
   */
  public SipBody replace(Part old, Part replacement) {
    return over(
        mime.replace(
            requireNonNull(old, "part").mime, requireNonNull(replacement, "replacement").mime));
  }

  /**
   * Returns a copy without one of its {@link #parts}.
   *
   * @throws McpttXmlException if the part is under multipart/signed
   */
  public SipBody remove(Part part) {
    return over(mime.replace(requireNonNull(part, "part").mime, null));
  }

  /** Returns the media types and sizes of the parts, and no content. */
  @Override
  public String toString() {
    return parts().toString();
  }
}

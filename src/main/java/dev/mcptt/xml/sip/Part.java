package dev.mcptt.xml.sip;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.Decoded;
import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.mime.MimePart;
import java.util.Optional;

/** One part of a SIP body: its headers and its exact octets. Immutable. */
public final class Part {
  final MimePart mime;

  private Part(MimePart mime) {
    this.mime = mime;
  }

  static Part of(MimePart mime) {
    return (Part) mime.view(Part::new);
  }

  /**
   * Returns a part of any type, such as SDP.
   *
   * @throws IllegalArgumentException if the content type holds a line break
   */
  public static Part of(String contentType, byte[] content) {
    return of(MimePart.of(contentType, requireNonNull(content, "content").clone()));
  }

  /**
   * Returns a copy with a header set, such as Content-ID or Content-Disposition.
   *
   * @throws IllegalArgumentException if the value holds a line break
   */
  public Part withHeader(String name, String value) {
    return of(mime.withHeader(name, value));
  }

  /**
   * Returns a copy with another Content-Type and content. The other headers are kept, but for those
   * that name an encoding or a checksum.
   */
  public Part withContent(String newContentType, byte[] content) {
    return of(mime.withContent(newContentType, requireNonNull(content, "content").clone()));
  }

  /** Returns the first value of a header, by its name in any letter case or its compact form. */
  public Optional<String> header(String name) {
    return mime.header(name);
  }

  /** Returns the Content-Type with its parameters; empty if there is none. */
  public String contentType() {
    return mime.contentType();
  }

  /** Returns the type and subtype in lower case. */
  public String mediaType() {
    return mime.mediaType();
  }

  /** Returns the Content-ID without its angle brackets. */
  public Optional<String> contentId() {
    return mime.contentId();
  }

  /**
   * Returns a copy of the octets as they are sent, without the line end that belongs to the next
   * boundary.
   */
  public byte[] content() {
    return mime.octets().clone();
  }

  /**
   * Returns a copy of the octets with gzip, deflate, base64 and quoted-printable undone.
   *
   * @throws McpttXmlException for another encoding, or octets that do not fit theirs
   */
  public byte[] decodedContent() {
    return mime.plain().clone();
  }

  /** Tells whether it is sent in a content or transfer encoding. */
  public boolean isEncoded() {
    return mime.isEncoded();
  }

  /**
   * Returns the line of the parsed input on which the content starts, from 1. Inside an encoded
   * container it is the line of that container.
   */
  public int line() {
    return mime.line();
  }

  /** Returns the kind of MCPTT body that it is by its root element, or else by its media type. */
  public Optional<BodyKind> kind() {
    return mime.kind();
  }

  /** Tells whether it is XML, an MCPTT body or any other, and so needs a signature. */
  public boolean isXml() {
    return mime.isXml();
  }

  /** Decodes the content. The lines of findings count from the start of the part. */
  public Decoded<?> decode(McpttXml xml) {
    return xml.decode(mime.contentType(), mime.plain());
  }

  /** Returns the media type and size, and no content. */
  @Override
  public String toString() {
    return mime.toString();
  }
}

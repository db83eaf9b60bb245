package dev.mcptt.xml.sip;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.Decoded;
import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.io.MediaType;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.limit.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One part of a SIP body: its headers and its exact octets. Immutable. */
public final class Part {
  static final Part NOTHING = new Part(Headers.NONE, Octets.of(new byte[0]), Frame.NONE, 1);

  final Headers headers;
  final Octets content;
  final Frame frame;
  final List<Problem> problems;
  private final int line;
  private final String contentType;
  private final MediaType label;
  // If so, its headers are those of that message.
  final boolean bodyOfMessage;
  // Found on first use, which a part on its way into a body never has. A race finds the same.
  private @Nullable Identity identity;
  // What its octets were written from, if they would decode to just that, without a finding.
  private final @Nullable Tree source;

  Part(Headers headers, Octets content, Frame frame, int line) {
    this.headers = headers;
    this.content = content;
    this.frame = frame;
    this.line = line;
    this.contentType = MediaType.withoutName(headers.only(Headers.TYPE).orElse(""));
    this.label = MediaType.parse(contentType);
    this.problems = List.of();
    this.bodyOfMessage = false;
    this.source = null;
  }

  private Part(Part same, Headers headers, List<Problem> problems, boolean bodyOfMessage) {
    this(same, headers, problems, bodyOfMessage, same.source);
  }

  private Part(
      Part same,
      Headers headers,
      List<Problem> problems,
      boolean bodyOfMessage,
      @Nullable Tree source) {
    this.source = source;
    this.headers = headers;
    this.content = same.content;
    this.frame = same.frame;
    this.line = same.line;
    this.contentType = same.contentType;
    this.label = same.label;
    this.identity = same.identity;
    this.problems = problems;
    this.bodyOfMessage = bodyOfMessage;
  }

  /**
   * Returns a part of any type, such as SDP.
   *
   * @throws IllegalArgumentException if the content type holds a line break
   */
  public static Part of(String contentType, byte[] content) {
    return NOTHING.withContent(contentType, content);
  }

  /**
   * Returns a copy with a header set, such as Content-ID or Content-Disposition.
   *
   * @throws IllegalArgumentException if the value holds a line break
   */
  public Part withHeader(String name, String value) {
    Headers changed = headers.with(requireNonNull(name, "name"), requireNonNull(value, "value"));
    List<String> encodings = ContentDecoder.encodings(changed);
    return copy(
        changed,
        encodings.equals(ContentDecoder.encodings(headers))
            ? content
            : new ContentDecoder(Allowance.whole(Limits.defaults()), octets().length)
                .decode(encodings, octets()),
        frame);
  }

  /**
   * Returns a copy with another Content-Type and content. The other headers are kept, but for those
   * that name an encoding or a checksum.
   */
  public Part withContent(String newContentType, byte[] content) {
    String type = MediaType.withoutName(requireNonNull(newContentType, "contentType"));
    byte[] octets = requireNonNull(content, "content").clone();
    return copy(
        headers.forNewContent().with(Headers.TYPE, type).withLength(octets.length),
        Octets.of(octets),
        Frame.NONE);
  }

  private Part copy(Headers newHeaders, Octets newContent, Frame newFrame) {
    Part changed = new Part(newHeaders, newContent, newFrame, line);
    return bodyOfMessage ? changed.asBodyOfMessage() : changed;
  }

  /** Returns the first value of a header, by its name in any letter case or its compact form. */
  public Optional<String> header(String name) {
    return headers.all(name).stream().findFirst();
  }

  /** Returns the Content-Type with its parameters; empty if there is none. */
  public String contentType() {
    return contentType;
  }

  /** Returns the type and subtype in lower case. */
  public String mediaType() {
    return label.type();
  }

  /** Returns the Content-ID without its angle brackets. */
  public Optional<String> contentId() {
    return headers
        .only("Content-ID")
        .map(id -> id.startsWith("<") && id.endsWith(">") ? id.substring(1, id.length() - 1) : id);
  }

  /**
   * Returns a copy of the octets as they are sent, without the line end that belongs to the next
   * boundary.
   */
  public byte[] content() {
    return octets().clone();
  }

  /**
   * Returns a copy of the octets with gzip, deflate, base64 and quoted-printable undone.
   *
   * @throws McpttXmlException for another encoding, or octets that do not fit theirs
   */
  public byte[] decodedContent() {
    return content.requirePlain().clone();
  }

  /** Tells whether it is sent in a content or transfer encoding. */
  public boolean isEncoded() {
    return content.isDecoded() || content.fault() != null;
  }

  /**
   * Returns the line of the parsed input on which the content starts, from 1. Inside an encoded
   * container it is the line of that container.
   */
  public int line() {
    return line;
  }

  /** Returns the kind of MCPTT body that it is by its root element, or else by its media type. */
  public Optional<BodyKind> kind() {
    return Optional.ofNullable(identity().kind());
  }

  /** Tells whether it is XML, an MCPTT body or any other, and so needs a signature. */
  public boolean isXml() {
    return identity().kind() != null || label.isXml();
  }

  /** Decodes the content. The lines of findings count from the start of the part. */
  public Decoded<?> decode(McpttXml xml) {
    return xml.decode(contentType, content.requirePlain());
  }

  /** For the codec of the body that holds it, and a class of its kind. */
  <T extends Body> Decoded<T> decode(Class<T> type, McpttXml xml) {
    return source != null
        ? new Decoded<>(type.cast(source.toBody()), List.of())
        : xml.decode(type, contentType, content.requirePlain());
  }

  Identity identity() {
    Identity known = identity;
    if (known == null) {
      known = children().isEmpty() ? Identity.of(label, content) : Identity.NONE;
      identity = known;
    }
    return known;
  }

  byte[] octets() {
    return content.sent();
  }

  List<Part> children() {
    return frame.children();
  }

  /** This part and all below it, in the order of the input. */
  Stream<Part> tree() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(Part::tree));
  }

  /** How many levels of containers it has. */
  int depth() {
    return children().stream().mapToInt(child -> child.depth() + 1).max().orElse(0);
  }

  /** What is wrong with it and with all below it, in the order of the input. */
  List<Problem> allProblems() {
    List<Problem> all = new ArrayList<>(problems);
    for (Part child : children()) {
      all.addAll(child.allProblems());
    }
    return all;
  }

  Part with(List<Problem> found) {
    return found.isEmpty() ? this : new Part(this, headers, List.copyOf(found), bodyOfMessage);
  }

  /** A container with other parts, and with what was wrong with its framing. */
  Part rebuilt(Headers newHeaders, Octets newContent, Frame newFrame) {
    return copy(newHeaders, newContent, newFrame).with(problems);
  }

  /** For a body that the library wrote and labelled. */
  Part takenByItsLabel(@Nullable Tree writtenFrom) {
    Part taken = new Part(this, headers, problems, bodyOfMessage, writtenFrom);
    taken.identity =
        new Identity(BodyKind.ofMediaType(mediaType()).orElseThrow(), true, null, null);
    return taken;
  }

  Part asBodyOfMessage() {
    return new Part(this, headers, problems, true);
  }

  /**
   * A part that becomes the body of a nested message takes that message's other headers, and one
   * that was such a body leaves them behind.
   */
  Part inPlaceOf(Part old) {
    if (!old.bodyOfMessage) {
      return asPartOfMultipart();
    }
    Headers own = headers.select(Headers::describesBody);
    Headers whole =
        bodyOfMessage
            ? headers
            : old.headers.select(name -> !Headers.describesBody(name)).plus(own);
    return new Part(this, whole.withLength(octets().length), problems, true);
  }

  /**
   * A new object, so that a part added twice can be told apart, and without the headers of a
   * message that it was the body of.
   */
  Part asPartOfMultipart() {
    return new Part(
        this, bodyOfMessage ? headers.select(Headers::describesBody) : headers, problems, false);
  }

  MediaType label() {
    return label;
  }

  /** Returns the media type and size, and no content. */
  @Override
  public String toString() {
    return Words.printable(label.type()) + " (" + octets().length + " octets)";
  }
}

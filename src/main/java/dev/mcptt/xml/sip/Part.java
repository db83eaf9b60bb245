package dev.mcptt.xml.sip;

import dev.mcptt.xml.Decoded;
import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.codec.Roots;
import dev.mcptt.xml.internal.io.Encodings;
import dev.mcptt.xml.internal.io.MediaType;
import dev.mcptt.xml.internal.io.TreeReader;
import dev.mcptt.xml.internal.model.Node;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One part of a SIP body: its headers and its exact octets. Immutable. */
public final class Part {
  // The size was checked when the part was parsed.
  private static final Limits ANY_SIZE = Limits.defaults().with(Limit.BYTES, Integer.MAX_VALUE / 4);
  private static final TreeReader ROOT_READER = new TreeReader(ANY_SIZE);
  private static final Set<String> UNCHANGED = Set.of("", "binary", "8bit", "7bit", "identity");

  /** For the message inside a message/sip part; otherwise empty. */
  final String startLine;

  final Headers headers;
  final byte[] octets;
  final List<Part> children;
  private final int line;
  private final String contentType;
  private final MediaType label;
  private final @Nullable BodyKind kind;

  Part(String startLine, Headers headers, byte[] octets, List<Part> children, int line) {
    this.startLine = startLine;
    this.headers = headers;
    this.octets = octets;
    this.children = children;
    this.line = line;
    this.contentType = headers.only(Headers.TYPE).orElse("");
    this.label = MediaType.parse(contentType);
    this.kind = children.isEmpty() ? identify() : null;
  }

  /**
   * Returns a part of any type, such as SDP.
   *
   * @throws IllegalArgumentException if the content type holds a line break
   */
  public static Part of(String contentType, byte[] content) {
    return new Part(
        "", Headers.NONE.with(Headers.TYPE, contentType), content.clone(), List.of(), 1);
  }

  /** The root element decides, so that a wrong label cannot hide a body. */
  private @Nullable BodyKind identify() {
    BodyKind labelled = BodyKind.ofMediaType(label.type()).orElse(null);
    if (Encodings.evident(octets) == null
        && !Lines.startsWith(octets, Lines.skipPadding(octets, 0), "<")) {
      return labelled;
    }
    try {
      Node root =
          ROOT_READER.readRoot(
              Encodings.decode(octets, label.parameter("charset"), Findings.forReading(ANY_SIZE)));
      BodyKind found = Roots.find(root, label);
      return found != null ? found : labelled;
    } catch (McpttXmlException reportedWhenDecoded) {
      return labelled;
    }
  }

  /**
   * Returns a copy with a header set, such as Content-ID or Content-Disposition.
   *
   * @throws IllegalArgumentException if the value holds a line break
   */
  public Part withHeader(String name, String value) {
    return new Part(startLine, headers.with(name, value), octets, children, line);
  }

  /** Returns a copy with another Content-Type and content, and the other headers kept. */
  public Part withContent(String newContentType, byte[] content) {
    Headers kept =
        headers.select(
            name ->
                !name.equalsIgnoreCase("Content-Encoding")
                    && !name.equalsIgnoreCase("Content-Transfer-Encoding"));
    return new Part(
        startLine,
        kept.with(Headers.TYPE, newContentType).withLength(content.length),
        content.clone(),
        List.of(),
        line);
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

  /** Returns a copy of the octets, without the line end that belongs to the next boundary. */
  public byte[] content() {
    return octets.clone();
  }

  /** Returns the line of the parsed input on which the content starts, from 1. */
  public int line() {
    return line;
  }

  /** Returns the kind of MCPTT body that it is by its root element, or else by its media type. */
  public Optional<BodyKind> kind() {
    return Optional.ofNullable(kind);
  }

  /** Tells whether it is XML, an MCPTT body or any other, and so needs a signature. */
  public boolean isXml() {
    return kind != null || label.isXml();
  }

  /** Decodes the content. The lines of findings count from the start of the part. */
  public Decoded<?> decode(McpttXml xml) {
    return decode(Body.class, xml);
  }

  <T extends Body> Decoded<T> decode(Class<T> type, McpttXml xml) {
    requireUnencoded(headers);
    return xml.decode(type, contentType, octets);
  }

  static void requireUnencoded(Headers headers) {
    for (String name : List.of("Content-Encoding", "Content-Transfer-Encoding")) {
      for (String encoding : headers.all(name)) {
        if (!UNCHANGED.contains(encoding.toLowerCase(Locale.ROOT))) {
          throw Code.MIME_ENCODING.refusal(
              "the part has the "
                  + name
                  + " "
                  + Words.quote(encoding)
                  + ", which is not undone here; decode it first");
        }
      }
    }
  }

  /**
   * A part from elsewhere that becomes the body of a nested message takes that message's other
   * headers.
   */
  Part inPlaceOf(Part old) {
    if (startLine.equals(old.startLine)) {
      return this;
    }
    Headers own = headers.select(MimeWriter::describesBody);
    return new Part(
        old.startLine,
        old.startLine.isEmpty()
            ? own
            : old.headers
                .select(name -> !MimeWriter.describesBody(name))
                .plus(own)
                .withLength(octets.length),
        octets,
        children,
        line);
  }

  /**
   * A new object, so that a part added twice can be told apart, and without the headers of a
   * message that it was the body of.
   */
  Part asPartOfMultipart() {
    return new Part(
        "",
        startLine.isEmpty() ? headers : headers.select(MimeWriter::describesBody),
        octets,
        children,
        line);
  }

  MediaType label() {
    return label;
  }

  /** Returns the media type and size, and no content. */
  @Override
  public String toString() {
    return Words.printable(label.type()) + " (" + octets.length + " octets)";
  }
}

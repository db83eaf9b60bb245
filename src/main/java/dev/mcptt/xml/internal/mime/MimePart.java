package dev.mcptt.xml.internal.mime;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.codec.Codec;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.io.MediaType;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.limit.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One part or container in the tree of a body: its headers and its exact octets. Immutable. */
public final class MimePart {
  static final MimePart NOTHING = new MimePart(Headers.NONE, Octets.of(new byte[0]), Frame.NONE, 1);

  public final Headers headers;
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

  private @Nullable Object view;

  MimePart(Headers headers, Octets content, Frame frame, int line) {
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

  private MimePart(MimePart same, Headers headers, List<Problem> problems, boolean bodyOfMessage) {
    this(same, headers, problems, bodyOfMessage, same.source);
  }

  private MimePart(
      MimePart same,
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

  public static MimePart of(String contentType, byte[] content) {
    return NOTHING.withContent(contentType, content);
  }

  public MimePart withHeader(String name, String value) {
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

  public MimePart withContent(String newContentType, byte[] content) {
    String type = MediaType.withoutName(requireNonNull(newContentType, "contentType"));
    byte[] octets = content;
    return copy(
        headers.forNewContent().with(Headers.TYPE, type).withLength(octets.length),
        Octets.of(octets),
        Frame.NONE);
  }

  private MimePart copy(Headers newHeaders, Octets newContent, Frame newFrame) {
    MimePart changed = new MimePart(newHeaders, newContent, newFrame, line);
    return bodyOfMessage ? changed.asBodyOfMessage() : changed;
  }

  public Optional<String> header(String name) {
    return headers.all(name).stream().findFirst();
  }

  public String contentType() {
    return contentType;
  }

  public String mediaType() {
    return label.type();
  }

  public Optional<String> contentId() {
    return headers
        .only("Content-ID")
        .map(id -> id.startsWith("<") && id.endsWith(">") ? id.substring(1, id.length() - 1) : id);
  }

  /** Its octets with their encodings undone, and not a copy. Throws if that cannot be done. */
  public byte[] plain() {
    return content.requirePlain();
  }

  /** Its octets with their encodings undone, or as they are sent if that cannot be done. */
  public byte[] plainIfPossible() {
    return content.plain();
  }

  public boolean isEncoded() {
    return content.isDecoded() || content.fault() != null;
  }

  public int line() {
    return line;
  }

  public Optional<BodyKind> kind() {
    return Optional.ofNullable(identity().kind());
  }

  public boolean isXml() {
    return identity().kind() != null || label.isXml();
  }

  /** The normalised tree of its body, which the caller must not change. */
  public Tree read(Codec codec, Findings findings) {
    if (source != null) {
      return source;
    }
    Tree tree = Tree.parse(codec.reader(), content.requirePlain(), contentType, findings);
    codec.accept(tree, findings);
    return tree;
  }

  /** The object that users see of it, which is always the same one. */
  public synchronized Object view(Function<MimePart, Object> make) {
    if (view == null) {
      view = make.apply(this);
    }
    return view;
  }

  Identity identity() {
    Identity known = identity;
    if (known == null) {
      known = children().isEmpty() ? Identity.of(label, content) : Identity.NONE;
      identity = known;
    }
    return known;
  }

  /** Its octets as they are sent, and not a copy. */
  public byte[] octets() {
    return content.sent();
  }

  List<MimePart> children() {
    return frame.children();
  }

  /** This part and all below it, in the order of the input. */
  Stream<MimePart> tree() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(MimePart::tree));
  }

  /** How many levels of containers it has. */
  int depth() {
    return children().stream().mapToInt(child -> child.depth() + 1).max().orElse(0);
  }

  /** What is wrong with it and with all below it, in the order of the input. */
  List<Problem> allProblems() {
    List<Problem> all = new ArrayList<>(problems);
    for (MimePart child : children()) {
      all.addAll(child.allProblems());
    }
    return all;
  }

  MimePart with(List<Problem> found) {
    return found.isEmpty() ? this : new MimePart(this, headers, List.copyOf(found), bodyOfMessage);
  }

  /** A container with other parts, and with what was wrong with its framing. */
  MimePart rebuilt(Headers newHeaders, Octets newContent, Frame newFrame) {
    return copy(newHeaders, newContent, newFrame).with(problems);
  }

  /** For a body that the library wrote and labelled. */
  public MimePart takenByItsLabel(@Nullable Tree writtenFrom) {
    MimePart taken = new MimePart(this, headers, problems, bodyOfMessage, writtenFrom);
    taken.identity =
        new Identity(BodyKind.ofMediaType(mediaType()).orElseThrow(), true, null, null);
    return taken;
  }

  MimePart asBodyOfMessage() {
    return new MimePart(this, headers, problems, true);
  }

  /**
   * A part that becomes the body of a nested message takes that message's other headers, and one
   * that was such a body leaves them behind.
   */
  MimePart inPlaceOf(MimePart old) {
    if (!old.bodyOfMessage) {
      return asPartOfMultipart();
    }
    Headers own = headers.select(Headers::describesBody);
    Headers whole =
        bodyOfMessage
            ? headers
            : old.headers.select(name -> !Headers.describesBody(name)).plus(own);
    return new MimePart(this, whole.withLength(octets().length), problems, true);
  }

  /**
   * A new object, so that a part added twice can be told apart, and without the headers of a
   * message that it was the body of.
   */
  MimePart asPartOfMultipart() {
    return new MimePart(
        this, bodyOfMessage ? headers.select(Headers::describesBody) : headers, problems, false);
  }

  public MediaType label() {
    return label;
  }

  /** Returns the media type and size, and no content. */
  @Override
  public String toString() {
    return Words.printable(label.type()) + " (" + octets().length + " octets)";
  }
}

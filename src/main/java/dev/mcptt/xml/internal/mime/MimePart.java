package dev.mcptt.xml.internal.mime;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.codec.Codec;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.io.MediaType;
import dev.mcptt.xml.internal.report.Code;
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
  public static final MimePart NOTHING =
      new MimePart(Headers.NONE, Octets.of(new byte[0]), Frame.NONE, 1);

  // A tree takes many times the memory of its octets.
  private static final int LARGEST_KEPT = 1 << 14;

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
  // The normalised tree of its body, if that is at hand. Threads that race find equal ones.
  private volatile @Nullable Source source;

  /**
   * The tree is never changed. It is flawless if decoding the octets gives just that, without a
   * finding.
   */
  public record Source(Tree tree, boolean flawless) {}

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
  }

  private MimePart(MimePart same, Headers headers, List<Problem> problems, boolean bodyOfMessage) {
    this.source = same.source;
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
    Source known = source;
    return known != null && known.flawless ? known.tree : parse(codec, findings);
  }

  private Tree parse(Codec codec, Findings findings) {
    Tree tree = Tree.parse(codec.reader(), content.requirePlain(), contentType, findings);
    codec.accept(tree, findings);
    return tree;
  }

  /**
   * A normalised tree for the caller to change. A small part is parsed once, however many members
   * of a group it is sent to.
   */
  public Tree editableTree(Codec codec) {
    Source known = source;
    if (known != null) {
      return known.tree.copy();
    }
    Tree tree = parse(codec, Findings.forReading(codec.limits()));
    tree.forgetPrefixes();
    if (content.plain().length <= LARGEST_KEPT) {
      source = new Source(tree.copy(), false);
    }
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

  public int length() {
    return content.length();
  }

  /** Tells at a glance of most lists that no URI in them has headers or escapes. */
  public boolean mayHoldUriBodies() {
    byte[] octets = content.plain();
    for (int i = 1; i < octets.length - 1; i++) {
      boolean inDeclaration = octets[i - 1] == '<' || octets[i + 1] == '>';
      if ((octets[i] == '?' && !inDeclaration)
          || octets[i] == '%'
          || octets[i] == '&'
          || octets[i] == 0) {
        return true;
      }
    }
    return content.fault() != null;
  }

  List<MimePart> children() {
    return frame.children();
  }

  /** This part and all below it, in the order of the input. */
  public Stream<MimePart> tree() {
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

  /** A copy that holds a body which we wrote, and which so need not be searched for others. */
  public MimePart written(BodyKind kind, byte[] octets, @Nullable Source from) {
    MimePart written = withContent(kind.mediaType(), octets);
    written.identity = new Identity(kind, true, null, null);
    written.source = octets.length <= LARGEST_KEPT || (from != null && from.flawless) ? from : null;
    return written;
  }

  /** Sets a header that says nothing of how the content is read. */
  public MimePart withField(String name, String value) {
    return new MimePart(this, headers.with(name, value), problems, bodyOfMessage);
  }

  /** Tells whether a finding says that it was passed on unread. */
  public boolean isNotChecked() {
    return problems.stream()
        .anyMatch(problem -> problem.finding().code().equals(Code.MIME_NOT_CHECKED.id));
  }

  /** The other service that it belongs to, if it is of no kind. */
  public @Nullable String sibling() {
    return identity().sibling();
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

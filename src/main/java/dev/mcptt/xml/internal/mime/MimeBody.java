package dev.mcptt.xml.internal.mime;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.codec.Codec;
import dev.mcptt.xml.internal.codec.Kind;
import dev.mcptt.xml.internal.codec.Roots;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.LimitBreach;
import dev.mcptt.xml.internal.uri.NameAddress;
import dev.mcptt.xml.internal.uri.SipUri;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The body of one message or URI. Immutable.
 *
 * @param naming which of {@link Headers#NAMING} it came with; any other is the sender's business,
 *     and left alone
 * @param added findings that are not about its framing
 */
public record MimeBody(
    MimePart root,
    @Nullable NameAddress referTo,
    List<String> naming,
    Codec codec,
    Allowance allowance,
    List<Finding> added) {
  public static MimeBody empty(Codec codec) {
    return new MimeBody(
        MimePart.NOTHING, null, List.of(), codec, Allowance.whole(codec.limits()), List.of());
  }

  /** Splits the body of a message, whose content starts on a line of the input. */
  public static MimeBody parse(Headers ofMessage, byte[] content, int line, Codec codec) {
    return parse(ofMessage, content, line, codec, Allowance.whole(codec.limits()));
  }

  private static MimeBody parse(
      Headers headers, byte[] content, int line, Codec codec, Allowance allowance) {
    LimitBreach.checkSize(content.length, codec.limits());
    return new MimeBody(
        MimeReader.readBody(headers, content, line, allowance),
        headers.only(Headers.REFER_TO).map(NameAddress::parse).orElse(null),
        naming(headers, content),
        codec,
        allowance,
        List.of());
  }

  /** Splits the body of a URI that stands in this one. */
  MimeBody embedded(Headers headers, byte[] content, int uriLength) {
    long size =
        parts().stream().mapToLong(part -> part.content.plain().length).sum()
            + (referTo == null ? 0 : referTo.uri().length());
    return parse(headers, content, 1, codec, allowance.share(uriLength, size, root.depth()));
  }

  private MimeBody withRoot(@Nullable MimePart changed) {
    return new MimeBody(
        requireNonNullElse(changed, MimePart.NOTHING), referTo, naming, codec, allowance, added);
  }

  public Optional<SipUri> referToUri() {
    return Optional.ofNullable(referTo).map(header -> SipUri.parse(header.uri()));
  }

  public MimeBody withReferTo(SipUri uri) {
    Headers.requireField(Headers.REFER_TO, uri.toString());
    return new MimeBody(
        root,
        requireNonNullElse(referTo, NameAddress.parse("")).withUri(uri.toString()),
        naming,
        codec,
        allowance,
        added);
  }

  /** The headers that a message needs for it, beside the Content-Type. */
  public Map<String, List<String>> headers() {
    Map<String, List<String>> headers = new TreeMap<>();
    for (String name : List.of(Headers.ENCODING, Headers.TRANSFER_ENCODING)) {
      headers.put(name, ContentDecoder.listed(root.headers.all(name)));
    }
    namingHeaders().forEach(name -> headers.put(name, List.copyOf(root.headers.all(name))));
    if (referTo != null) {
      headers.put(Headers.REFER_TO, List.of(referTo.toString()));
    }
    return Collections.unmodifiableMap(headers);
  }

  /** Those of {@link Headers#NAMING} that it came with or has now. */
  List<String> namingHeaders() {
    return Headers.NAMING.stream()
        .filter(name -> naming.contains(name) || !root.headers.all(name).isEmpty())
        .toList();
  }

  public List<Finding> findings() {
    return Stream.concat(framingFindings().stream(), disagreements().stream())
        .sorted(Comparator.comparingInt(Finding::line))
        .toList();
  }

  /** Those that say whether a part may be hidden, and those that were added. */
  public List<Finding> framingFindings() {
    List<Finding> findings = new ArrayList<>(0);
    root.allProblems().forEach(problem -> findings.add(problem.finding()));
    findings.addAll(added);
    return findings;
  }

  /** A message has one info body of a service. With two, each receiver picks its own. */
  private List<Finding> disagreements() {
    Map<BodyKind, MimePart> first = new EnumMap<>(BodyKind.class);
    List<Finding> findings = new ArrayList<>(0);
    for (MimePart part : leaves(false)) {
      MimePart earlier =
          part.kind()
              .filter(kind -> kind.id().matches("mc\\w+-info"))
              .map(kind -> first.putIfAbsent(kind, part))
              .orElse(null);
      if (earlier != null && !saysTheSame(earlier, part)) {
        findings.add(
            Code.MIME_AMBIGUOUS.at(
                Grade.UNREADABLE,
                part.line(),
                1,
                "",
                "this "
                    + part.kind().orElseThrow().id()
                    + " body differs from the one on line "
                    + earlier.line()
                    + ", so neither can be trusted (TS 24.379 6.5)"));
      }
    }
    return findings;
  }

  private boolean saysTheSame(MimePart one, MimePart other) {
    try {
      return one.editableTree(codec).root().sameAs(other.editableTree(codec).root());
    } catch (McpttXmlException unreadable) {
      return false;
    }
  }

  public MimeBody withFindings(List<Finding> more) {
    return withAdded(Stream.concat(added.stream(), more.stream()).toList());
  }

  public MimeBody withAdded(List<Finding> all) {
    return new MimeBody(root, referTo, naming, codec, allowance, all);
  }

  public List<MimePart> parts() {
    return leaves(true);
  }

  /** The multiparts and messages that a part is in, outermost first. */
  public List<MimePart> containersOf(MimePart part) {
    requireOwn(part);
    return root.tree().filter(outer -> outer.tree().skip(1).anyMatch(part::equals)).toList();
  }

  /** Every part of a class. Throws if one may be hidden. */
  public List<MimePart> partsOf(Class<? extends Body> type) {
    refuseIfAnyMayBeHidden();
    refuseIfOneWasSeen(type);
    return matching(type, true);
  }

  private static List<String> naming(Headers headers, byte[] content) {
    List<String> names = new ArrayList<>(0);
    for (String name : Headers.NAMING) {
      if (content.length > 0 && !headers.all(name).isEmpty()) {
        names.add(name);
      }
    }
    return names;
  }

  private List<MimePart> leaves(boolean intoMessages) {
    List<MimePart> leaves = new ArrayList<>();
    addLeaves(root, intoMessages, leaves);
    return leaves;
  }

  private static void addLeaves(MimePart part, boolean intoMessages, List<MimePart> leaves) {
    if (part.children().isEmpty()) {
      // A message without a body has no part, but an empty part of a multipart is one.
      if (part.octets().length > 0
          || !(part.contentType().isEmpty() || part.mediaType().startsWith("multipart/"))) {
        leaves.add(part);
      }
    } else if (intoMessages || part.frame.isMultipart()) {
      part.children().forEach(child -> addLeaves(child, intoMessages, leaves));
    }
  }

  /** The one part of a class; the message's own is preferred to one inside a nested message. */
  public Optional<MimePart> partOf(Class<? extends Body> type) {
    Optional<MimePart> part = only(type, false).or(() -> only(type, true));
    if (part.isEmpty()) {
      refuseIfAnyMayBeHidden();
    }
    refuseIfOneWasSeen(type);
    return part;
  }

  private void refuseIfAnyMayBeHidden() {
    refuseIf(problem -> !problem.finding().tolerated());
    // Octets that cannot be decoded may be anything, whatever their label.
    for (MimePart part : parts()) {
      if (!Identity.isUsersData(part.label())) {
        part.content.requirePlain();
      }
    }
  }

  private void refuseIfOneWasSeen(Class<? extends Body> type) {
    // A stray document concerns only those who ask for its very class.
    Predicate<BodyKind> wanted =
        kind -> !(type == Body.class && Roots.isDocument(kind)) && is(kind, type);
    refuseIf(problem -> problem.hidden().stream().anyMatch(wanted));
  }

  private void refuseIf(Predicate<Problem> matters) {
    for (Problem problem : root.allProblems()) {
      if (matters.test(problem)) {
        throw problem.refusal();
      }
    }
  }

  private static boolean is(BodyKind kind, Class<? extends Body> type) {
    return type.isAssignableFrom(Kind.of(kind).facade);
  }

  private List<MimePart> matching(Class<? extends Body> type, boolean intoMessages) {
    List<MimePart> parts = leaves(intoMessages);
    parts.removeIf(part -> part.kind().filter(kind -> is(kind, type)).isEmpty());
    return parts;
  }

  private Optional<MimePart> only(Class<? extends Body> type, boolean intoMessages) {
    List<MimePart> parts = matching(type, intoMessages);
    if (parts.size() > 1) {
      throw Code.MIME_AMBIGUOUS.refusal(
          "the message has "
              + parts.size()
              + " parts of the class "
              + type.getSimpleName()
              + "; use findAll, or parts and replace");
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(parts.get(0));
  }

  private void requireOwn(MimePart part) {
    if (!parts().contains(requireNonNull(part, "part"))) {
      throw new IllegalArgumentException(part + " is not a part of this body");
    }
  }

  public MimeBody add(MimePart part) {
    return addWritten(MimeReader.readAgain(part.asPartOfMultipart(), allowance));
  }

  /** Adds a part without searching it for others. */
  public MimeBody addWritten(MimePart part) {
    return withRoot(
        root.children().isEmpty() && parts().isEmpty() ? part : MimeWriter.append(root, part));
  }

  /** Puts a body in place of the one of its class, or adds it. */
  public MimeBody with(Body body) {
    Tree tree = Tree.of(body, codec.limits());
    byte[] octets = codec.write(tree);
    MimePart old = partOf(body.getClass()).orElse(null);
    MimePart part =
        requireNonNullElse(old, MimePart.NOTHING)
            .written(body.kind(), octets, new MimePart.Source(tree, false));
    if (old == null && body.kind() == BodyKind.RESOURCE_LISTS) {
      // RFC 5366 4 and RFC 5368 7: without it, a receiver does not take the list for the targets.
      return addWritten(part.withField("Content-Disposition", "recipient-list"));
    }
    return old == null ? addWritten(part) : map(each -> each.equals(old) ? part : each);
  }

  /** Puts a body in place of each part that passes a test, in nested messages too. */
  public MimeBody withEach(Body body, Predicate<MimePart> replaced) {
    Tree tree = Tree.of(body, codec.limits());
    return map(
        part ->
            replaced.test(part)
                ? part.written(body.kind(), codec.write(tree), new MimePart.Source(tree, false))
                : part);
  }

  /** Replaces a part, or removes it for null. */
  public MimeBody replace(MimePart old, @Nullable MimePart replacement) {
    requireOwn(old);
    MimePart read = replacement == null ? null : MimeReader.readAgain(replacement, allowance);
    return map(part -> part.equals(old) ? read : part);
  }

  /**
   * Changes all parts at once; null removes one. A new part is not searched for others, so it must
   * be one that we wrote.
   */
  public MimeBody map(Function<MimePart, @Nullable MimePart> change) {
    return withRoot(MimeWriter.map(root, change));
  }
}

package dev.mcptt.xml.internal.mime;

import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.io.MediaType;
import dev.mcptt.xml.internal.mime.search.Compression;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.LimitBreach;
import dev.mcptt.xml.internal.syntax.Lines;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Reads one body into its tree of parts, each with what is wrong with it. */
final class MimeReader {
  private static final String SIP = "message/sip";
  private static final String CPIM = "message/cpim";
  private static final Set<String> FRAGMENTS = Set.of("message/sipfrag", CPIM);

  /**
   * Where a part stands.
   *
   * @param exact whether lines can be counted on from its own; inside an encoding they cannot
   */
  private record Site(int line, boolean exact, int nesting) {
    Site inside(int innerLine) {
      return new Site(exact ? innerLine : line, exact, nesting + 1);
    }
  }

  private final Limits limits;
  private final ContentDecoder decoder;
  private final Accounting accounting;
  private int parts;

  private MimeReader(Allowance allowance, int size) {
    this.limits = allowance.limits();
    this.decoder = new ContentDecoder(allowance, size);
    this.accounting = new Accounting(allowance);
  }

  /** Reads the body of a message, of whose headers it keeps those that describe the body. */
  static MimePart readBody(Headers ofMessage, byte[] octets, int line, Allowance allowance) {
    List<Problem> problems = new ArrayList<>(Accounting.ofHeaders(ofMessage, line));
    problems.addAll(Accounting.ofReferTo(ofMessage, false, line));
    return new MimeReader(allowance, octets.length)
        .read(
            ofMessage.select(Headers::describesBody),
            octets,
            new Site(line, true, allowance.nesting()),
            true,
            problems);
  }

  /** A new part may itself be a container, and its parts must be found like any others. */
  static MimePart readAgain(MimePart part, Allowance allowance) {
    Site place = new Site(part.line(), true, allowance.nesting());
    MimePart read =
        new MimeReader(allowance, part.octets().length)
            .read(part.headers, part.octets(), place, false, new ArrayList<>());
    return part.bodyOfMessage ? read.asBodyOfMessage() : read;
  }

  private MimePart read(
      Headers headers, byte[] sent, Site given, boolean wholeBody, List<Problem> problems) {
    String contentType = headers.only(Headers.TYPE).orElse("");
    MediaType label = MediaType.parse(contentType);
    Octets content = decode(headers, label, sent, given.line, problems);
    Site place = content.isDecoded() ? new Site(given.line, false, given.nesting) : given;
    int ofHeaders = problems.size();
    Frame frame = Frame.NONE;
    try {
      frame = content.fault() == null ? frame(contentType, label, content, place, problems) : frame;
    } catch (McpttXmlException refused) {
      problems.subList(ofHeaders, problems.size()).clear();
      problems.add(
          accounting.ofUnsplittable(refused, content.plain(), place.line, place.nesting == 0));
    }
    MimePart part = new MimePart(headers, content, frame, place.line);
    boolean readAsFragment = FRAGMENTS.contains(label.type()) && content.fault() == null;
    if (frame.children().isEmpty() && problems.size() == ofHeaders && !readAsFragment) {
      checkLabel(part, wholeBody, place, problems);
      problems.addAll(accounting.ofLeaf(part, wholeBody && place.nesting == 0));
    }
    if (!place.exact) {
      problems.replaceAll(problem -> problem.at(place.line));
    }
    return part.with(problems);
  }

  private Octets decode(
      Headers headers, MediaType label, byte[] sent, int line, List<Problem> problems) {
    List<String> encodings = ContentDecoder.encodings(headers);
    if (encodings.isEmpty() && Compression.isGzip(sent) && Accounting.mayLabelOurs(label)) {
      problems.add(
          Problem.of(
              Code.MIME_ENCODING,
              Grade.TOLERATED,
              line,
              "the content is compressed with gzip, but no Content-Encoding says so (RFC 3261 20.12)"));
      return decoder.decode(List.of("gzip"), sent);
    }
    return decoder.decode(encodings, sent);
  }

  private static void checkLabel(
      MimePart part, boolean wholeBody, Site place, List<Problem> problems) {
    byte[] octets = part.content.plain();
    int start = Lines.skipPadding(octets, 0);
    if (!part.mediaType().isEmpty() || start == octets.length) {
      return;
    }
    if (wholeBody && place.nesting == 0 && Splitter.looksLikeMultipart(octets)) {
      problems.add(
          Problem.of(
              Code.MIME_MALFORMED,
              Grade.UNREADABLE,
              part.line(),
              "the content looks like a multipart body, but no Content-Type names its boundary (RFC 3261 20.15)"));
    } else if (wholeBody || part.kind().isPresent()) {
      // Any other part without a type is plain text by RFC 2046 5.1.
      problems.add(
          Problem.of(
              Code.MIME_MEDIA_TYPE,
              part.kind().isPresent() || place.nesting > 0 ? Grade.TOLERATED : Grade.UNREADABLE,
              part.line(),
              "the body has no Content-Type"
                  + part.kind().map(kind -> "; expected \"" + kind.mediaType() + '"').orElse("")
                  + " (RFC 3261 20.15)"));
    }
  }

  private Frame frame(
      String contentType, MediaType label, Octets content, Site place, List<Problem> problems) {
    byte[] bytes = content.plain();
    int start = Lines.skipPadding(bytes, 0);
    String type = label.type();
    boolean multipart = type.startsWith("multipart/");
    boolean message = type.equals(SIP) && Lines.isStartLine(bytes, start);
    if (start == bytes.length || !(multipart || message || FRAGMENTS.contains(type))) {
      return Frame.NONE;
    }
    if (place.nesting >= limits.get(Limit.NESTING)) {
      throw LimitBreach.of(
          Limit.NESTING, limits, "levels of multiparts, messages and URIs", place.line, 1);
    }
    if (multipart) {
      return new Splitter(
              contentType, bytes, place.line, accounting, problem -> report(problem, problems))
          .split((from, to, line) -> part(bytes, from, to, place.inside(line), problems));
    }
    Frame frame = message(bytes, start, type, place);
    // Any other fragment stays one part, for the application that it is meant for.
    return message || frame.children().get(0).tree().anyMatch(MimeReader::concernsUs)
        ? frame
        : Frame.NONE;
  }

  private static boolean concernsUs(MimePart part) {
    return part.kind().isPresent()
        || part.identity().sibling() != null
        || part.problems.stream().anyMatch(problem -> !problem.finding().tolerated());
  }

  private Frame message(byte[] bytes, int start, String type, Site place) {
    int from = Lines.isStartLine(bytes, start) ? Lines.next(bytes, start) : start;
    Headers headers = Headers.parse(bytes, from);
    List<Problem> own = new ArrayList<>();
    // CPIM has a block of headers of its own before those of its content (RFC 3862 2).
    if (type.equals(CPIM) && headers.all(Headers.TYPE).isEmpty()) {
      own.addAll(Accounting.ofHeaders(headers, place.line + headers.lineCount()));
      from += headers.length();
      headers = Headers.parse(bytes, from);
    }
    int body = from + headers.length();
    int line = place.line + Lines.count(bytes, 0, body);
    own.addAll(Accounting.ofHeaders(headers, line));
    own.addAll(Accounting.ofReferTo(headers, true, line));
    boolean headersOnly = !type.equals(SIP) && Lines.skipPadding(bytes, body) == bytes.length;
    if (headersOnly) {
      // A fragment may leave out the body that its headers describe (RFC 3420 2).
      headers = headers.select(name -> !Headers.describesBody(name));
    }
    int end = Framing.declaredEnd(bytes, body, headers);
    if (end < 0 || Lines.skipPadding(bytes, end) < bytes.length) {
      end = bytes.length;
      Framing.wrongLength(bytes, body, end, headers, place.line)
          .ifPresent(finding -> own.add(Problem.of(finding)));
    }
    MimePart child =
        read(headers, Arrays.copyOfRange(bytes, body, end), place.inside(line), true, own);
    return new Frame(Lines.text(bytes, 0, from), null, List.of(child.asBodyOfMessage()), "");
  }

  private MimePart part(byte[] bytes, int from, int to, Site place, List<Problem> ofContainer) {
    if (++parts > limits.get(Limit.PARTS)) {
      throw LimitBreach.of(Limit.PARTS, limits, "parts", place.line, 1);
    }
    int start = Lines.skipPadding(bytes, from);
    if (start > from && start < to && Lines.startsContentHeader(bytes, start)) {
      report(
          Problem.of(
              Code.MIME_MALFORMED,
              Grade.TOLERATED,
              place.line,
              "white space stands between the boundary and the headers of the part (RFC 2046 5.1.1)"),
          ofContainer);
    } else {
      start = from;
    }
    Headers headers = Headers.parse(bytes, start, to);
    int body = start + headers.length();
    int line = place.exact ? place.line + Lines.count(bytes, from, body) : place.line;
    if (headers.end().isEmpty() && body < to) {
      report(
          Problem.of(
              Code.MIME_MALFORMED,
              Grade.TOLERATED,
              line,
              "no blank line ends the headers of the part; its content was taken to start here (RFC 2046 5.1.1)"),
          ofContainer);
    }
    return read(
        headers,
        Arrays.copyOfRange(bytes, body, to),
        new Site(line, place.exact, place.nesting),
        false,
        new ArrayList<>(Accounting.ofHeaders(headers, line)));
  }

  /** Every line can give a finding. Past the limit, those that make a search throw still count. */
  private void report(Problem problem, List<Problem> problems) {
    if (problems.size() < limits.get(Limit.FINDINGS)
        || !problem.hidden().isEmpty()
        || problems.stream().allMatch(earlier -> earlier.finding().tolerated())) {
      problems.add(problem);
    }
  }
}

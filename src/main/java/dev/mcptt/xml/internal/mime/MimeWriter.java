package dev.mcptt.xml.internal.mime;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.io.MediaType;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.syntax.Lines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds the containers above a changed part, without an encoding. Every other part keeps its
 * octets and its headers, and a multipart keeps what stands before and after its parts.
 */
final class MimeWriter {
  private static final String USUAL_BOUNDARY = "mcptt-boundary";
  private static final byte[] CRLF = {'\r', '\n'};

  private MimeWriter() {}

  /** Returns the tree with each leaf replaced by what the function gives, which may be nothing. */
  @SuppressWarnings("ReferenceEquality") // A part that is not replaced is the very same one.
  static @Nullable MimePart map(MimePart part, Function<MimePart, @Nullable MimePart> leaves) {
    if (part.children().isEmpty()) {
      return leaves.apply(part);
    }
    List<MimePart> children = new ArrayList<>();
    boolean changed = false;
    for (MimePart child : part.children()) {
      MimePart mapped = map(child, leaves);
      changed |= mapped != child;
      if (mapped != null) {
        children.add(mapped == child ? child : mapped.inPlaceOf(child));
      } else if (!part.frame.isMultipart()) {
        children.add(MimePart.NOTHING.inPlaceOf(child));
      }
    }
    if (!changed) {
      return part;
    }
    refuseIfSigned(part);
    return children.isEmpty() ? null : container(part, children);
  }

  /** Returns a multipart of the parts of a body and one more. */
  static MimePart append(MimePart root, MimePart added) {
    refuseIfSigned(root);
    if (root.frame.isMultipart() && !root.mediaType().equals("multipart/alternative")) {
      List<MimePart> children = new ArrayList<>(root.children());
      children.add(added);
      return container(root, children);
    }
    MimePart mixed =
        new MimePart(
            Headers.NONE.with(Headers.TYPE, "multipart/mixed;boundary=" + USUAL_BOUNDARY),
            Octets.of(new byte[0]),
            new Frame("", USUAL_BOUNDARY, List.of(), ""),
            1);
    // Without a header, content that looks like one could be taken for one.
    MimePart labelled =
        root.contentType().isEmpty()
            ? root.withHeader(Headers.TYPE, "text/plain").with(root.problems)
            : root;
    return container(mixed, List.of(labelled, added));
  }

  /**
   * Signatures of MCPTT beside the two parts of RFC 1847 were put there by version 0.1.0, which
   * broke the S/MIME signature in doing so; its messages must still open.
   */
  private static boolean isSigned(MimePart container) {
    return container.mediaType().equals("multipart/signed")
        && container.children().stream()
            .skip(2)
            .noneMatch(child -> child.kind().orElse(null) == BodyKind.SIGNED);
  }

  private static void refuseIfSigned(MimePart container) {
    if (isSigned(container)) {
      throw Code.MIME_SIGNED.refusal(
          container.line(),
          1,
          "a change under multipart/signed would break its signature; copy the parts into a new body instead (RFC 1847 2.1)");
    }
  }

  private static MimePart container(MimePart old, List<MimePart> children) {
    Frame frame = old.frame;
    Headers headers = old.headers.forNewContent();
    String boundary = frame.boundary();
    List<byte[]> pieces = new ArrayList<>();
    pieces.add(Lines.octets(frame.before()));
    if (boundary == null) {
      Collections.addAll(
          pieces, Lines.octets(children.get(0).headers.text()), children.get(0).octets());
    } else {
      while (occurs(Splitter.delimiter(boundary), children)) {
        boundary = "mcptt-" + UUID.randomUUID();
        headers = headers.with(Headers.TYPE, withBoundary(old.label(), boundary));
      }
      String delimiter = Splitter.delimiter(boundary);
      for (MimePart child : children) {
        Collections.addAll(
            pieces, Lines.octets(delimiter + "\r\n" + child.headers.text()), child.octets(), CRLF);
      }
      pieces.add(Lines.octets(delimiter + "--\r\n" + frame.after()));
    }
    Octets content = Octets.ofPieces(pieces);
    return old.rebuilt(
        headers.withLength(content.length()),
        content,
        new Frame(frame.before(), boundary, children, frame.after()));
  }

  private static boolean occurs(String delimiter, List<MimePart> parts) {
    for (MimePart part : parts) {
      if (part.headers.text().contains(delimiter) || part.content.contains(delimiter)) {
        return true;
      }
    }
    return false;
  }

  private static String withBoundary(MediaType label, String boundary) {
    StringBuilder header = new StringBuilder(label.type()).append(";boundary=").append(boundary);
    new TreeMap<>(label.parameters())
        .forEach(
            (name, values) -> {
              if (!name.equals("boundary")) {
                values.forEach(
                    value ->
                        header
                            .append(';')
                            .append(name)
                            .append("=\"")
                            .append(value.replace("\\", "\\\\").replace("\"", "\\\""))
                            .append('"'));
              }
            });
    if (!Headers.isOneLine(header.toString())) {
      throw Code.MIME_MALFORMED.refusal("the multipart Content-Type holds a control character");
    }
    return header.toString();
  }
}

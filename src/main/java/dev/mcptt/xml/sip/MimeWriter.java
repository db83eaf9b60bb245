package dev.mcptt.xml.sip;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.io.MediaType;
import dev.mcptt.xml.internal.report.Code;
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

  private MimeWriter() {}

  /** Returns the tree with each leaf replaced by what the function gives, which may be nothing. */
  @SuppressWarnings("ReferenceEquality") // A part that is not replaced is the very same one.
  static @Nullable Part map(Part part, Function<Part, @Nullable Part> leaves) {
    if (part.children().isEmpty()) {
      return leaves.apply(part);
    }
    List<Part> children = new ArrayList<>();
    boolean changed = false;
    for (Part child : part.children()) {
      Part mapped = map(child, leaves);
      changed |= mapped != child;
      if (mapped != null) {
        children.add(mapped == child ? child : mapped.inPlaceOf(child));
      } else if (!part.frame.isMultipart()) {
        children.add(Part.NOTHING.inPlaceOf(child));
      }
    }
    if (!changed) {
      return part;
    }
    refuseIfSigned(part);
    return children.isEmpty() ? null : container(part, children);
  }

  /** Returns a multipart of the parts of a body and one more. */
  static Part append(Part root, Part added) {
    refuseIfSigned(root);
    if (root.frame.isMultipart() && !root.mediaType().equals("multipart/alternative")) {
      List<Part> children = new ArrayList<>(root.children());
      children.add(added);
      return container(root, children);
    }
    Part mixed =
        new Part(
            Headers.NONE.with(Headers.TYPE, "multipart/mixed;boundary=" + USUAL_BOUNDARY),
            Content.of(new byte[0]),
            new Frame("", USUAL_BOUNDARY, List.of(), ""),
            1);
    // Without a header, content that looks like one could be taken for one.
    Part labelled =
        root.contentType().isEmpty()
            ? root.withHeader(Headers.TYPE, "text/plain").with(root.problems)
            : root;
    return container(mixed, List.of(labelled, added));
  }

  /**
   * Signatures of MCPTT beside the two parts of RFC 1847 were put there by version 0.1.0, which
   * broke the S/MIME signature in doing so; its messages must still open.
   */
  private static boolean isSigned(Part container) {
    return container.mediaType().equals("multipart/signed")
        && container.children().stream()
            .skip(2)
            .noneMatch(child -> child.kind().orElse(null) == BodyKind.SIGNED);
  }

  private static void refuseIfSigned(Part container) {
    if (isSigned(container)) {
      throw Code.MIME_SIGNED.refusal(
          container.line(),
          1,
          "a change under multipart/signed would break its signature; copy the parts into a new body instead (RFC 1847 2.1)");
    }
  }

  private static Part container(Part old, List<Part> children) {
    List<String> written = new ArrayList<>(children.size());
    children.forEach(child -> written.add(text(child)));
    Frame frame = old.frame;
    Headers headers = old.headers.forNewContent();
    String boundary = frame.boundary();
    List<String> pieces = new ArrayList<>(List.of(frame.before()));
    if (boundary == null) {
      pieces.addAll(written);
    } else {
      while (occurs(Splitter.delimiter(boundary), written)) {
        boundary = "mcptt-" + UUID.randomUUID();
        headers = headers.with(Headers.TYPE, withBoundary(old.label(), boundary));
      }
      String delimiter = Splitter.delimiter(boundary);
      written.forEach(child -> Collections.addAll(pieces, delimiter, "\r\n", child, "\r\n"));
      Collections.addAll(pieces, delimiter, "--\r\n", frame.after());
    }
    byte[] octets = Lines.octets(String.join("", pieces));
    return old.rebuilt(
        headers.withLength(octets.length),
        octets,
        new Frame(frame.before(), boundary, children, frame.after()));
  }

  private static boolean occurs(String delimiter, List<String> parts) {
    return parts.stream().anyMatch(part -> part.contains(delimiter));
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

  private static String text(Part part) {
    return part.headers.text().concat(Lines.text(part.octets(), 0, part.octets().length));
  }
}

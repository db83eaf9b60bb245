package dev.mcptt.xml.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mcptt.xml.internal.io.MediaType;
import dev.mcptt.xml.internal.report.Code;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds the containers above a changed part. Every other part keeps its octets and its headers.
 */
final class MimeWriter {
  private MimeWriter() {}

  /** Returns the tree with each leaf replaced by what the function gives, which may be nothing. */
  @SuppressWarnings("ReferenceEquality") // A part that is not replaced is the very same one.
  static @Nullable Part map(Part part, Function<Part, @Nullable Part> leaves) {
    if (part.children.isEmpty()) {
      return leaves.apply(part);
    }
    List<Part> children = new ArrayList<>();
    boolean changed = false;
    for (Part child : part.children) {
      Part mapped = map(child, leaves);
      changed |= mapped != child;
      if (mapped != null) {
        children.add(mapped == child ? child : mapped.inPlaceOf(child));
      } else if (!child.startLine.isEmpty()) {
        children.add(
            new Part(
                child.startLine,
                child.headers.select(name -> !describesBody(name)).withLength(0),
                new byte[0],
                List.of(),
                child.line()));
      }
    }
    return !changed ? part : children.isEmpty() ? null : container(part, children);
  }

  static boolean describesBody(String header) {
    return header.regionMatches(true, 0, "Content-", 0, 8)
        && !header.equalsIgnoreCase(Headers.LENGTH);
  }

  static Part container(Part old, List<Part> children) {
    List<byte[]> written = children.stream().map(MimeWriter::bytes).toList();
    if (!old.label().type().startsWith("multipart/")) {
      return new Part(
          old.startLine,
          old.headers.withLength(written.get(0).length),
          written.get(0),
          children,
          old.line());
    }
    Headers headers = old.headers;
    String given = old.label().parameter("boundary");
    String boundary = given == null ? "mcptt-boundary" : given;
    while (occurs(MimeReader.delimiter(boundary), written)) {
      boundary = "mcptt-" + UUID.randomUUID();
    }
    if (!boundary.equals(given)) {
      headers = headers.with(Headers.TYPE, withBoundary(old.label(), boundary));
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (byte[] child : written) {
      out.writeBytes((MimeReader.delimiter(boundary) + "\r\n").getBytes(ISO_8859_1));
      out.writeBytes(child);
      out.writeBytes("\r\n".getBytes(ISO_8859_1));
    }
    out.writeBytes((MimeReader.delimiter(boundary) + "--\r\n").getBytes(ISO_8859_1));
    return new Part(
        old.startLine, headers.withLength(out.size()), out.toByteArray(), children, old.line());
  }

  private static boolean occurs(String delimiter, List<byte[]> parts) {
    return parts.stream().anyMatch(part -> Lines.text(part, 0, part.length).contains(delimiter));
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

  static byte[] bytes(Part part) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(part.startLine.getBytes(ISO_8859_1));
    part.headers.writeTo(out);
    out.writeBytes(part.octets);
    return out.toByteArray();
  }
}

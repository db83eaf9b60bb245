package dev.mcptt.xml.sip;

import static dev.mcptt.xml.sip.Wire.INFO_TYPE;
import static dev.mcptt.xml.sip.Wire.LOCATION_TYPE;
import static dev.mcptt.xml.sip.Wire.encode;
import static dev.mcptt.xml.sip.Wire.entity;
import static dev.mcptt.xml.sip.Wire.label;
import static dev.mcptt.xml.sip.Wire.multipart;
import static dev.mcptt.xml.sip.Wire.octets;
import static dev.mcptt.xml.sip.Wire.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;

/** Wraps the parts of a message at random, and damages its labels and framing but no content. */
public final class Damage {
  private static final List<String> ENCODINGS =
      List.of("gzip", "deflate", "raw-deflate", "base64", "quoted-printable");
  private static final List<String> TYPES =
      List.of(
          "",
          "application/sdp",
          "text/plain",
          "application/xml",
          "text/xml",
          "multipart/mixed",
          "multipart/related;boundary=b0",
          "multipart/signed;boundary=b1",
          "message/sip",
          "message/sipfrag",
          "message/cpim",
          "application/octet-stream",
          "application/pidf+xml",
          "application/vnd.3gpp.mcptt-signed+xml",
          "application/vnd.3gpp.mcptt-regroup+xml",
          "application/vnd.3gpp.mcvideo-info+xml",
          "application/vnd.3gpp.mcdata-regroup+xml",
          LOCATION_TYPE,
          INFO_TYPE + ";charset=utf-16",
          "application/xml;charset=none");
  private static final String STRAY = " \t-\"();:/=,\\\r\n\0x<\u0085";

  private final IntUnaryOperator below;
  private int boundaries;
  private int odds = 1;

  /** The function picks a number below the one that it is given. */
  public Damage(IntUnaryOperator below) {
    this.below = below;
  }

  /** Returns an INVITE with the parts. */
  public byte[] message(List<Part> parts) {
    odds = 4 + below.applyAsInt(30);
    List<Entity> entities = new ArrayList<>();
    for (Part part : parts) {
      String id = part.contentId().map(given -> "Content-ID: <" + given + ">\r\n").orElse("");
      entities.add(wrapped(new Entity(type(part.contentType()) + id, text(part.content()))));
    }
    Entity whole = wrapped(multipart(entities));
    return octets(
        "INVITE sip:server@fire.example SIP/2.0\r\n"
            + line("Content-Length: " + whole.content.length())
            + write(whole));
  }

  private record Entity(String headers, String content) {}

  private String write(Entity entity) {
    return entity.headers + line("") + entity.content;
  }

  private Entity wrapped(Entity inner) {
    return switch (below.applyAsInt(16)) {
      case 0 -> multipart(List.of(inner));
      case 1 -> new Entity(type("message/sip"), line("SIP/2.0 200 OK") + write(inner));
      case 2 -> new Entity(type("message/sipfrag"), write(inner));
      case 3 -> new Entity(type("message/cpim"), line("To: <sip:a@b>") + line("") + write(inner));
      case 4, 5 -> {
        String encoding = pick(ENCODINGS);
        yield new Entity(
            inner.headers + line(label(encoding).strip()), encode(encoding, inner.content));
      }
      default -> inner;
    };
  }

  private Entity multipart(List<Entity> entities) {
    String boundary = "b" + boundaries++;
    StringBuilder content = new StringBuilder();
    for (Entity entity : entities) {
      content.append(line("--" + boundary)).append(write(entity)).append(line(""));
    }
    return new Entity(
        type("multipart/mixed;boundary=" + boundary), content + line("--" + boundary + "--"));
  }

  private String type(String type) {
    return line("Content-Type: " + (below.applyAsInt(odds * 2) == 0 ? pick(TYPES) : type));
  }

  private String line(String text) {
    String line = text + "\r\n";
    if (below.applyAsInt(odds) != 0) {
      return line;
    }
    int at = below.applyAsInt(line.length());
    String before = line.substring(0, at);
    return switch (below.applyAsInt(9)) {
      case 0 -> "";
      case 1 -> line + line;
      case 2 -> line.toUpperCase(Locale.ROOT);
      case 3 -> text + pick(List.of("", "\n", "\r", "--\r\n", "\r\n\r\n", " (note)\r\n"));
      case 4 -> before + line.substring(at + 1);
      case 5 -> before + "\r\n";
      case 6 -> pick(List.of(" ", "\r\n", "Content-Type: ", "--")) + line;
      default -> before + STRAY.charAt(below.applyAsInt(STRAY.length())) + line.substring(at);
    };
  }

  private String pick(List<String> choices) {
    return choices.get(below.applyAsInt(choices.size()));
  }
}

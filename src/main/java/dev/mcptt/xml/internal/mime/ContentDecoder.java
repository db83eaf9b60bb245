package dev.mcptt.xml.internal.mime;

import dev.mcptt.xml.internal.io.MediaType;
import dev.mcptt.xml.internal.mime.search.Compression;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.LimitBreach;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.Lines;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.uri.Percent;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Undoes the content and transfer encodings of the parts of one body, all of which share the room
 * that the limit on its size leaves.
 */
final class ContentDecoder {
  private static final Set<String> UNCHANGED = Set.of("binary", "8bit", "7bit", "identity");

  private static final Pattern TRANSPORT_PADDING =
      Pattern.compile("(?<![ \\t])[ \\t]++(?=\\r?\\n|\\z)");
  private static final int GZIP_TRAILER = 8;

  private final Limits limits;
  private int room;

  ContentDecoder(Allowance allowance, int bodySize) {
    this.limits = allowance.limits();
    this.room = Math.max(0, allowance.bytes() - bodySize);
  }

  /** The encodings that the headers name, in the order in which they are undone. */
  static List<String> encodings(Headers headers) {
    List<String> applied = new ArrayList<>(listed(headers.all(Headers.ENCODING)));
    applied.addAll(new LinkedHashSet<>(listed(headers.all(Headers.TRANSFER_ENCODING))));
    applied.removeAll(UNCHANGED);
    Collections.reverse(applied);
    return applied;
  }

  /** The items of some comma-separated values, in lower case. */
  static List<String> listed(List<String> values) {
    if (values.isEmpty()) {
      return List.of();
    }
    return values.stream()
        .flatMap(value -> Arrays.stream(MediaType.withoutComments(value).split(",", -1)))
        .map(encoding -> encoding.strip().toLowerCase(Locale.ROOT))
        .filter(encoding -> !encoding.isEmpty())
        .toList();
  }

  /** An encoding that cannot be undone is the content's fault; only a limit throws. */
  Octets decode(List<String> encodings, byte[] sent) {
    if (encodings.size() > limits.get(Limit.NESTING)) {
      throw LimitBreach.of(Limit.NESTING, limits, "encodings of one part");
    }
    if (encodings.isEmpty() || sent.length == 0) {
      return Octets.of(sent);
    }
    byte[] plain = sent;
    for (String encoding : encodings) {
      try {
        int most = plain.length + room;
        byte[] next = undo(encoding, plain, most + 1);
        if (next == null) {
          return faulty(sent, encoding, "only gzip, deflate, base64 and quoted-printable are read");
        }
        if (next.length > most) {
          throw LimitBreach.of(Limit.BYTES, limits, "bytes in the body once it is decompressed");
        }
        room -= Math.max(0, next.length - plain.length);
        plain = next;
      } catch (IOException | IllegalArgumentException damaged) {
        return faulty(sent, encoding, "its octets are not that, or are cut off or damaged");
      }
    }
    return Octets.decoded(sent, plain);
  }

  private static Octets faulty(byte[] sent, String encoding, String why) {
    return Octets.undecodable(
        sent,
        Code.MIME_ENCODING.of(
            Grade.UNREADABLE,
            "the content is labelled with the encoding "
                + Words.quote(encoding)
                + ", but "
                + why
                + " (RFC 3261 20.12, RFC 2045 6)"));
  }

  /** Returns null for an unknown encoding. Decompressing stops at so many octets. */
  private static byte @Nullable [] undo(String encoding, byte[] octets, int stop)
      throws IOException {
    return switch (encoding) {
      case "gzip", "x-gzip" -> gunzip(octets, stop);
      case "deflate" -> inflate(octets, stop);
      // The JDK's MIME decoder would skip over any octet that does not belong.
      case "base64" -> Base64.getDecoder().decode(XmlText.withoutSpaces(text(octets)));
      case "quoted-printable" -> unquote(text(octets));
      default -> null;
    };
  }

  private static String text(byte[] octets) {
    return Lines.text(octets, 0, octets.length);
  }

  /** Apart from its line breaks, it is percent-encoding with another sign. */
  private static byte[] unquote(String text) {
    String joined = Lines.withoutSoftBreaks(TRANSPORT_PADDING.matcher(text).replaceAll(""));
    byte[] octets = Lines.octets(joined);
    if (Percent.isBroken(octets, '=')) {
      throw new IllegalArgumentException("an equals sign starts no escape");
    }
    return Percent.decode(octets, '=');
  }

  private static byte[] gunzip(byte[] octets, int stop) throws IOException {
    try (Gunzipper in = new Gunzipper(octets)) {
      return whole(in.readNBytes(stop), stop, octets, in.unread() - GZIP_TRAILER);
    }
  }

  private static byte[] inflate(byte[] octets, int stop) throws IOException {
    Inflater inflater = Compression.inflater(octets);
    try (InflaterInputStream in =
        new InflaterInputStream(new ByteArrayInputStream(octets), inflater, octets.length + 1)) {
      byte[] plain = in.readNBytes(stop);
      if (inflater.needsDictionary()) {
        throw new IOException("a preset dictionary");
      }
      return whole(plain, stop, octets, inflater.getRemaining());
    } finally {
      inflater.end();
    }
  }

  /** The JDK ignores whatever follows a compressed stream. */
  private static byte[] whole(byte[] plain, int stop, byte[] octets, int unread)
      throws IOException {
    if (plain.length < stop
        && Lines.skipPadding(octets, octets.length - Math.max(0, unread)) < octets.length) {
      throw new IOException("octets after the end");
    }
    return plain;
  }

  /** Holds all of its input in one buffer, and so can tell how much is left. */
  private static final class Gunzipper extends GZIPInputStream {
    Gunzipper(byte[] octets) throws IOException {
      super(new ByteArrayInputStream(octets), octets.length + 1);
    }

    int unread() {
      return inf.getRemaining();
    }
  }
}

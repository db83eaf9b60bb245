package dev.mcptt.xml.internal.mime.search;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.codec.Roots;
import dev.mcptt.xml.internal.syntax.Lines;
import dev.mcptt.xml.internal.uri.Percent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A sign of one of our bodies in octets that are not read as that body: its root tag, or the header
 * that labels it. It is found in text and not by a parser, because what is around it is broken.
 *
 * @param kind null for an encoded part that does not say what it is
 * @param lines how many lines come before it
 * @param distinct whether no other standard's XML has such an element
 */
public record Sighting(@Nullable BodyKind kind, int lines, boolean distinct) {
  private static final List<BodyKind> KINDS = List.of(BodyKind.values());
  private static final List<BodyKind> NAMING_A_SERVICE =
      KINDS.stream()
          .filter(kind -> kind.namespace().contains(":m") && !Roots.isDocument(kind))
          .toList();
  private static final BodyKind[] NO_KINDS = {};
  // By the length of their root's name, which rules out nearly every tag.
  private static final BodyKind[][] BY_LENGTH = byLength();
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)(?:Content-Type|c)[ \\t]*+:([^\\r\\n]{0,300})"
              + "|Content-(?:Transfer-)?Encoding[ \\t]*+:[ \\t]*+(?:base64|quoted|gzip|deflate)");
  private static final int LONGEST_TAG = 1024;
  private static final int LONGEST_COMMENT_END = "-->".length();

  private static BodyKind[][] byLength() {
    int longest = KINDS.stream().mapToInt(kind -> kind.rootElement().length()).max().orElseThrow();
    BodyKind[][] table = new BodyKind[longest + 1][];
    Arrays.setAll(
        table,
        length ->
            KINDS.stream()
                .filter(kind -> kind.rootElement().length() == length)
                .toArray(BodyKind[]::new));
    return table;
  }

  /** Returns the first sign of each kind and distinctness. */
  public static List<Sighting> in(byte[] given) {
    List<Sighting> found = new ArrayList<>(1);
    byte[] octets = withoutNuls(given);
    boolean afterBoundary = false;
    for (int at = 0, lines = 0; at < octets.length; at++, lines++) {
      while (at < octets.length && octets[at] != '\n' && isSpace(octets[at])) {
        at++;
      }
      afterBoundary |= Lines.startsWith(octets, at, "--");
      if (Lines.startsWith(octets, at, "c") || Lines.startsWith(octets, at, "C")) {
        String line = Lines.text(octets, at, Lines.next(octets, at));
        keep(header(HEADER.matcher(line), afterBoundary, lines), found);
      }
      for (; at < octets.length && octets[at] != '\n'; at++) {
        if (octets[at] == '<') {
          keep(tag(octets, at, lines), found);
        }
      }
    }
    return found;
  }

  /** Without its NULs, UTF-16 and UTF-32 markup reads as ASCII. */
  private static byte[] withoutNuls(byte[] octets) {
    for (byte octet : octets) {
      if (octet == 0) {
        return Lines.octets(Lines.text(octets, 0, octets.length).replace("\0", ""));
      }
    }
    return octets;
  }

  /** The signs that only one of our bodies gives, in a piece of a URI. */
  public static List<Sighting> inUri(String escaped) {
    List<Sighting> found = in(Percent.decodeFully(Lines.octets(escaped)));
    found.removeIf(sighting -> !sighting.distinct);
    return found;
  }

  static void keep(@Nullable Sighting sighting, List<Sighting> found) {
    if (sighting == null) {
      return;
    }
    for (Sighting seen : found) {
      if (seen.kind == sighting.kind && seen.distinct == sighting.distinct) {
        return;
      }
    }
    found.add(sighting);
  }

  private static @Nullable Sighting header(Matcher header, boolean afterBoundary, int lines) {
    if (!header.lookingAt()) {
      return null;
    }
    String type = header.group(1);
    if (type == null) {
      return new Sighting(null, lines, false);
    }
    return BodyKind.ofMediaType(type)
        .map(kind -> new Sighting(kind, lines, afterBoundary && !Roots.isDocument(kind)))
        .orElse(null);
  }

  private static @Nullable Sighting tag(byte[] octets, int at, int lines) {
    int name = Lines.startsWith(octets, at, "</") ? at + 2 : at + 1;
    int end = name;
    for (; end < octets.length && isNamePart(octets[end]); end++) {
      name = octets[end] == ':' ? end + 1 : name;
    }
    Sighting undeclared = null;
    for (BodyKind kind : end - name < BY_LENGTH.length ? BY_LENGTH[end - name] : NO_KINDS) {
      String root = kind.rootElement();
      if (!spells(octets, name, root)) {
        continue;
      }
      boolean declared = attributes(octets, end).contains(kind.namespace());
      if (Roots.isDocument(kind)) {
        return declared ? new Sighting(kind, lines, false) : null;
      }
      boolean distinct = root.startsWith("m") || (declared && NAMING_A_SERVICE.contains(kind));
      if (distinct || declared) {
        return new Sighting(kind, lines, distinct);
      }
      if (undeclared == null && name == at + 1 && startsDocument(octets, at)) {
        undeclared = new Sighting(kind, lines, false);
      }
    }
    if (undeclared != null) {
      return undeclared;
    }

    // A root of another name, such as a draft's, that declares a namespace of ours as its default.
    if (Lines.startsWith(octets, end, " xmlns=")) {
      for (BodyKind kind : NAMING_A_SERVICE) {
        if (Lines.startsWith(octets, end + " xmlns='".length(), kind.namespace())) {
          return new Sighting(kind, lines, true);
        }
      }
    }
    return null;
  }

  private static boolean spells(byte[] octets, int at, String name) {
    for (int i = 0; i < name.length(); i++) {
      if (Character.toLowerCase((char) (octets[at + i] & 0xFF))
          != Character.toLowerCase(name.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSpace(byte octet) {
    return octet >= 0 && octet <= ' ';
  }

  private static boolean isNamePart(byte octet) {
    return octet > '>' || !(isSpace(octet) || octet == '>' || octet == '<' || octet == '/');
  }

  private static String attributes(byte[] octets, int from) {
    int end = from;
    while (end < octets.length
        && end - from < LONGEST_TAG
        && octets[end] != '<'
        && octets[end] != '>') {
      end++;
    }
    return Lines.text(octets, from, end);
  }

  /** Tells a root without a namespace from another standard's element of the same name. */
  private static boolean startsDocument(byte[] octets, int at) {
    int end = at;
    while (end > 0 && isSpace(octets[end - 1])) {
      end--;
    }
    String before = Lines.text(octets, Math.max(0, end - LONGEST_COMMENT_END), end);
    boolean startsLine = end == 0 || Lines.count(octets, end, at) > 0;
    return before.endsWith("?>")
        || before.endsWith("-->")
        || before.equals("\u00EF\u00BB\u00BF")
        || (startsLine && !before.endsWith(">"));
  }
}

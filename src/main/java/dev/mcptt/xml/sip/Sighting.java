package dev.mcptt.xml.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mcptt.xml.body.BodyKind;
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
record Sighting(@Nullable BodyKind kind, int lines, boolean distinct) {
  private static final List<BodyKind> KINDS = List.of(BodyKind.values());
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
  static List<Sighting> in(byte[] octets) {
    // Without its NULs, UTF-16 and UTF-32 markup reads as ASCII.
    String text = new String(octets, ISO_8859_1);
    text = text.indexOf(0) < 0 ? text : text.replace("\0", "");
    List<Sighting> found = new ArrayList<>(1);
    int lines = 0;
    boolean afterBoundary = false;
    int tag = text.indexOf('<');
    for (int at = 0, end; at < text.length(); at = end + 1, lines++) {
      end = text.indexOf('\n', at);
      end = end < 0 ? text.length() : end;
      while (at < end && text.charAt(at) <= ' ') {
        at++;
      }
      afterBoundary |= text.startsWith("--", at);
      if (text.startsWith("c", at) || text.startsWith("C", at)) {
        keep(header(HEADER.matcher(text).region(at, end), afterBoundary, lines), found);
      }
      for (; tag >= 0 && tag < end; tag = text.indexOf('<', tag + 1)) {
        keep(tag(text, tag, lines), found);
      }
    }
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
        .map(kind -> new Sighting(kind, lines, afterBoundary))
        .orElse(null);
  }

  private static @Nullable Sighting tag(String text, int at, int lines) {
    int name = text.startsWith("</", at) ? at + 2 : at + 1;
    int end = name;
    for (; end < text.length() && isNamePart(text.charAt(end)); end++) {
      name = text.charAt(end) == ':' ? end + 1 : name;
    }
    for (BodyKind kind : end - name < BY_LENGTH.length ? BY_LENGTH[end - name] : NO_KINDS) {
      String root = kind.rootElement();
      if (!text.regionMatches(true, name, root, 0, end - name)) {
        continue;
      }
      boolean declared = attributes(text, end).contains(kind.namespace());
      boolean distinct = root.startsWith("mc") || (declared && kind.namespace().contains(":mc"));
      if (distinct || declared || (name == at + 1 && startsDocument(text, at))) {
        return new Sighting(kind, lines, distinct);
      }
    }
    // A root of another name, such as a draft's, that declares a namespace of ours as its default.
    if (text.startsWith(" xmlns=", end)) {
      for (BodyKind kind : KINDS) {
        if (kind.namespace().contains(":mc")
            && text.startsWith(kind.namespace(), end + " xmlns='".length())) {
          return new Sighting(kind, lines, true);
        }
      }
    }
    return null;
  }

  private static boolean isNamePart(char c) {
    return c > ' ' && c != '>' && c != '<' && c != '/';
  }

  private static String attributes(String text, int from) {
    int end = from;
    while (end < text.length() && end - from < LONGEST_TAG && "<>".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return text.substring(from, end);
  }

  /** Tells a root without a namespace from another standard's element of the same name. */
  private static boolean startsDocument(String text, int at) {
    int end = at;
    while (end > 0 && text.charAt(end - 1) <= ' ') {
      end--;
    }
    String before = text.substring(Math.max(0, end - LONGEST_COMMENT_END), end);
    boolean startsLine = end == 0 || text.substring(end, at).contains("\n");
    return before.endsWith("?>")
        || before.endsWith("-->")
        || before.equals("\u00EF\u00BB\u00BF")
        || (startsLine && !before.endsWith(">"));
  }
}

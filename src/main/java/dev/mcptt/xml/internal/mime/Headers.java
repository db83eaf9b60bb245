package dev.mcptt.xml.internal.mime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.internal.io.MediaType;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.Lines;
import dev.mcptt.xml.internal.uri.HeaderNames;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A block of header fields, kept as it was written. Immutable.
 *
 * @param fields the octets of each field with its line ends, one character an octet
 * @param end the blank line after them; empty if the sender left it out
 */
public record Headers(List<String> fields, String end) {
  static final Headers NONE = new Headers(List.of(), "\r\n");
  public static final String TYPE = "Content-Type";
  public static final String LENGTH = "Content-Length";
  static final String ENCODING = "Content-Encoding";
  static final String TRANSFER_ENCODING = "Content-Transfer-Encoding";

  public static final String REFER_TO = "Refer-To";

  /** Those without which a body cannot be read. */
  static final List<String> DESCRIBING = List.of(TYPE, ENCODING, TRANSFER_ENCODING);

  /** Those that go with a body when it becomes one part of several, or a cid URL would lose it. */
  static final List<String> NAMING =
      List.of("Content-ID", "Content-Disposition", "Content-Language");

  private static final String TOKEN_MARKS = "-_!#$%&'*+.^`|~";
  private static final Pattern FOLD = Pattern.compile("\\r?\\n[ \\t]++");

  public static Headers parse(byte[] bytes, int from) {
    return parse(bytes, from, bytes.length);
  }

  public static Headers parse(byte[] bytes, int from, int to) {
    List<String> fields = new ArrayList<>();
    int at = from;
    while (at < to) {
      int next = Math.min(to, Lines.next(bytes, at));
      String line = Lines.text(bytes, at, next);
      if (line.equals("\r\n") || line.equals("\n")) {
        return new Headers(fields, line);
      }
      if (colon(line) < 0) {
        break;
      }
      while (next < to && (bytes[next] == ' ' || bytes[next] == '\t')) {
        next = Math.min(to, Lines.next(bytes, next));
      }
      fields.add(next - at == line.length() ? line : Lines.text(bytes, at, next));
      at = next;
    }
    return new Headers(fields, "");
  }

  /** Where the colon after a field's name is, or -1 if the line does not start a field. */
  private static int colon(String line) {
    int at = 0;
    while (at < line.length() && isInToken(line.charAt(at))) {
      at++;
    }
    while (at > 0 && at < line.length() && (line.charAt(at) == ' ' || line.charAt(at) == '\t')) {
      at++;
    }
    return at > 0 && line.startsWith(":", at) ? at : -1;
  }

  private static boolean isInToken(char c) {
    return c < 128 && (Character.isLetterOrDigit(c) || TOKEN_MARKS.indexOf(c) >= 0);
  }

  static String unfold(String value) {
    String stripped = value.strip();
    return stripped.indexOf('\n') < 0 ? stripped : FOLD.matcher(stripped).replaceAll(" ");
  }

  private static String name(String field) {
    return HeaderNames.full(field.substring(0, field.indexOf(':')).strip());
  }

  public int length() {
    int length = end.length();
    for (String field : fields) {
      length += field.length();
    }
    return length;
  }

  /** Compares in place, unless the field's name may be a compact one or have space after it. */
  private static boolean isNamed(String field, String name) {
    int colon = field.indexOf(':');
    String full = HeaderNames.full(name);
    if (colon == 1 || field.charAt(colon - 1) <= ' ') {
      return name(field).equalsIgnoreCase(full);
    }
    return colon == full.length()
        && (field.startsWith(full) || field.regionMatches(true, 0, full, 0, colon));
  }

  public List<String> all(String name) {
    List<String> values = new ArrayList<>(0);
    for (String field : fields) {
      if (isNamed(field, name)) {
        byte[] octets = field.getBytes(ISO_8859_1);
        int value = field.indexOf(':') + 1;
        values.add(unfold(new String(octets, value, octets.length - value, UTF_8)));
      }
    }
    return values;
  }

  /** The value of a field that may occur once. */
  Optional<String> only(String name) {
    List<String> values = all(name);
    if (values.size() > 1
        && values.stream()
                .map(value -> name.equals(TYPE) ? MediaType.parse(value) : value)
                .distinct()
                .count()
            > 1) {
      throw Code.MIME_AMBIGUOUS.refusal(
          "there are two different " + name + " headers (RFC 3261 7.3.1)");
    }
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
  }

  public static void requireField(String name, String value) {
    if (colon(name + ":") != name.length()) {
      throw new IllegalArgumentException(Words.quote(name) + " is not a header name");
    }
    if (!isOneLine(value)) {
      throw new IllegalArgumentException(
          "the value of " + name + " holds a line break or another control character");
    }
  }

  /** Replaces a field where it stands, or adds it. */
  public Headers with(String name, String value) {
    requireField(name, value);
    List<String> changed =
        new ArrayList<>(select(other -> !other.equalsIgnoreCase(HeaderNames.full(name))).fields);
    int place = 0;
    while (place < fields.size() && !isNamed(fields.get(place), name)) {
      place++;
    }
    changed.add(place, field(name, value));
    return new Headers(changed, end.isEmpty() ? "\r\n" : end);
  }

  private static String field(String name, String value) {
    return new String((name + ": " + value + "\r\n").getBytes(UTF_8), ISO_8859_1);
  }

  static boolean isOneLine(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if ((Character.isISOControl(c) && c != '\t') || c == 0x2028 || c == 0x2029) {
        return false;
      }
    }
    return true;
  }

  Headers withLength(int length) {
    return all(LENGTH).isEmpty() ? this : with(LENGTH, Integer.toString(length));
  }

  /** Leaves out the encodings and the checksum of the old content. */
  Headers forNewContent() {
    return select(
        name ->
            !name.equalsIgnoreCase(ENCODING)
                && !name.equalsIgnoreCase(TRANSFER_ENCODING)
                && !name.equalsIgnoreCase("Content-MD5"));
  }

  public static boolean describesBody(String name) {
    return name.regionMatches(true, 0, "Content-", 0, 8) && !name.equalsIgnoreCase(LENGTH);
  }

  /** Takes some headers from a stack, which gives each one of a name. */
  public static Headers of(
      List<String> names, Function<String, ? extends @Nullable Iterator<?>> stack) {
    List<String> found = new ArrayList<>();
    for (String name : names) {
      String last = "";
      for (Iterator<?> each = stack.apply(name); each != null && each.hasNext(); ) {
        String value = valueOf(name, String.valueOf(each.next()));
        // A repeated encoding is one more layer; any other repeat says nothing.
        if (!value.isEmpty() && (!value.equals(last) || name.equals(ENCODING))) {
          found.add(field(name, value));
        }
        last = value;
      }
    }
    return new Headers(found, NONE.end);
  }

  /** Those of a stack's headers that belong to a body. */
  public static Headers ofBody(Function<String, ? extends @Nullable Iterator<?>> stack) {
    return of(DESCRIBING, stack).plus(of(NAMING, stack));
  }

  /** Returns the value of what a stack gives for a header: that value, or the whole line. */
  private static String valueOf(String name, String given) {
    String line = unfold(given);
    String value =
        colon(line) >= 0 && name(line).equalsIgnoreCase(name)
            ? line.substring(line.indexOf(':') + 1).strip()
            : line;
    if (!isOneLine(value)) {
      throw Code.MIME_MALFORMED.refusal(
          "the " + name + " holds a line break or another control character (RFC 3261 7.3.1)");
    }
    return value;
  }

  /** The fields with some names, each on whole lines. */
  public Headers select(Predicate<String> names) {
    List<String> selected = new ArrayList<>(fields.size());
    for (String field : fields) {
      if (names.test(name(field))) {
        selected.add(field.endsWith("\n") ? field : field + "\r\n");
      }
    }
    return new Headers(selected, end.isEmpty() ? "\r\n" : end);
  }

  public Headers plus(Headers more) {
    List<String> all = new ArrayList<>(fields);
    all.addAll(more.fields);
    return new Headers(all, end);
  }

  String text() {
    return String.join("", fields).concat(end);
  }

  public void writeTo(ByteArrayOutputStream out) {
    out.writeBytes(Lines.octets(text()));
  }

  public Headers withCrlf() {
    return new Headers(
        fields.stream().map(field -> field.replace("\r\n", "\n").replace("\n", "\r\n")).toList(),
        "\r\n");
  }

  int linesBefore(String name) {
    return lineEnds(fields.stream().takeWhile(field -> !name(field).equalsIgnoreCase(name)));
  }

  public int lineCount() {
    return lineEnds(Stream.concat(fields.stream(), Stream.of(end)));
  }

  private static int lineEnds(Stream<String> texts) {
    return (int) texts.flatMapToInt(String::chars).filter(c -> c == '\n').count();
  }
}

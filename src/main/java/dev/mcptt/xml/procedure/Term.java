package dev.mcptt.xml.procedure;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.KeyedElement;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.finding.UnreadableValueException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a message may have, as the table writes it between backticks.
 *
 * @param words how a finding names it
 * @param missing the code for its absence
 * @param path the path for a finding, or empty
 * @param body the body that it stands in, if it is a value
 */
record Term(String words, String missing, String path, @Nullable Term body, Condition test) {
  private static final String HEADER = "procedure.missing-header";
  private static final String BODY = "procedure.missing-body";
  private static final String VALUE = "procedure.missing-value";
  private static final String SECOND = "a second ";
  private static final Pattern BETWEEN_TOKENS = Pattern.compile("\"[^\"]*+\"|[\\s;,:=<>?&]");

  static Term parse(String text) {
    if (text.matches("[A-Z]+")) {
      return whole(text, HEADER, (request, at) -> Truth.of(request.method.equals(text)));
    }
    if (text.matches("[A-Z][\\w-]*:.*")) {
      return header(text.split(":", -1)[0], text.split(":", -1)[1].strip());
    }
    if (text.startsWith("application/")) {
      return whole(
          "an " + text + " body",
          BODY,
          (request, at) -> request.hasPart(part -> part.mediaType().equals(text)));
    }
    if (text.equals("the part that Refer-To names")) {
      return whole(text, BODY, (request, at) -> request.hasReferredPart());
    }
    if (text.matches("[a-z-]+")) {
      BodyKind kind = kind(text);
      return whole(
          "the " + text + " body",
          BODY,
          (request, at) -> request.hasPart(part -> part.kind().orElse(null) == kind));
    }
    return value(text);
  }

  private static Term whole(String words, String missing, Condition test) {
    return new Term(words, missing, "", null, test);
  }

  private static Term header(String name, String token) {
    return whole(
        token.isEmpty() ? "the " + name + " header" : token + " in " + name,
        HEADER,
        (request, at) ->
            request.hasHeader(
                name,
                value ->
                    token.isEmpty()
                        || BETWEEN_TOKENS.splitAsStream(value).anyMatch(token::equalsIgnoreCase)));
  }

  private static Term value(String text) {
    boolean second = text.startsWith(SECOND);
    String[] sides = text.replace(SECOND, "").split(" = ", -1);
    String[] steps = sides[0].replaceFirst("<(.*)>", "mcptt-info/mcptt-Params/$1").split("/", 2);
    String wanted = sides.length > 1 ? sides[1] : "";
    Key<BoundElement, String> key = Key.of(steps[1], ValueType.TEXT);
    String words = (second ? SECOND : "") + name(steps[1]) + (wanted.isEmpty() ? "" : " " + wanted);
    if (steps[0].equals(".")) {
      return new Term(
          words,
          VALUE,
          steps[1],
          null,
          (request, at) -> has(requireNonNull(at), key, wanted, second));
    }
    BodyKind kind = kind(steps[0]);
    return new Term(
        words,
        VALUE,
        "/" + kind.rootElement() + "/" + steps[1],
        parse(steps[0]),
        (request, at) -> request.inAny(kind, body -> has(body, key, wanted, second)));
  }

  private static String name(String path) {
    String last = path.replaceFirst(".*[/:]", "");
    String owner = path.contains("/") ? " of " + name(path.replaceFirst("/[^/]*$", "")) : "";
    return last.startsWith("@") ? "the attribute " + last.substring(1) + owner : "<" + last + ">";
  }

  private static BodyKind kind(String id) {
    return BodyKind.valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  private static Truth has(
      KeyedElement<?, ?> element, Key<BoundElement, String> key, String wanted, boolean second) {
    try {
      if (second) {
        return Truth.of(element.getAll(sectionKey(key.path())).size() > 1);
      }
      // Where has says no, getAll throws if the value may be hidden.
      return Truth.of(
          wanted.isEmpty()
              ? element.has(key) || !element.getAll(key).isEmpty()
              : element.getAll(key).stream().anyMatch(wanted::equalsIgnoreCase));
    } catch (UnreadableValueException encryptedOrUnfit) {
      return Truth.UNKNOWN;
    }
  }

  private static Key<BoundElement, Section<BoundElement>> sectionKey(String path) {
    return Key.of(path, ValueType.section(BoundElement.class));
  }

  /** The elements at a path that starts with a kind, as far as they can be read. */
  static List<KeyedElement<?, ?>> elements(String path, Request request) {
    String[] steps = path.split("/", 2);
    List<KeyedElement<?, ?>> found = new ArrayList<>();
    try {
      for (KeyedElement<?, ?> body : request.bodies(kind(steps[0])).readable()) {
        found.addAll(body.getAll(sectionKey(steps[1])));
      }
    } catch (UnreadableValueException encryptedOrUnfit) {
      return List.of();
    }
    return found;
  }
}

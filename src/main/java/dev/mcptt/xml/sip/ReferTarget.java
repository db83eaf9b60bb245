package dev.mcptt.xml.sip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.bind.lists.Entry;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.uri.SipUris;
import dev.mcptt.xml.lists.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Whom a REFER asks to call, with the headers and the body for that call: the URI of a
 * resource-lists entry or of Refer-To (RFC 3261 19.1.1, TS 24.379 17.3.4.2.1). Immutable.
 */
public final class ReferTarget {
  private static final String BODY = "body";

  private final String target;
  private final List<UriField> fields;
  private final SipBody container;

  private ReferTarget(String target, List<UriField> fields, SipBody container) {
    this.target = target;
    this.fields = fields;
    this.container = container;
  }

  /** Reads a URI, with or without headers. */
  public static ReferTarget parse(String uri) {
    return parse(uri, SipBody.empty());
  }

  /** Reads a URI that stands in a body, with its codec and within what is left of its limits. */
  public static ReferTarget parse(String uri, SipBody container) {
    int headers = SipUris.headersStart(requireNonNull(uri, "uri"));
    requireNonNull(container, "container");
    return headers < uri.length()
        ? new ReferTarget(
            uri.substring(0, headers),
            Arrays.stream(uri.substring(headers + 1).split("&", -1)).map(UriField::new).toList(),
            container)
        : new ReferTarget(uri, List.of(), container);
  }

  /**
   * Reads the URI of an entry.
   *
   * @throws dev.mcptt.xml.finding.UnreadableValueException if it is missing or still encrypted
   */
  public static ReferTarget of(Section<Entry> entry) {
    return parse(entry.require(Lists.URI));
  }

  /** Returns the URI with its parameters and without its headers. */
  public String target() {
    return target;
  }

  /** Returns the name and the value of each header but the body, in order and unescaped. */
  public List<Map.Entry<String, String>> headers() {
    return fields.stream()
        .filter(field -> !field.is(BODY))
        .map(field -> Map.entry(field.name(), new String(field.value(), UTF_8)))
        .toList();
  }

  /** Returns the values of a header, by its name in any letter case or its compact form. */
  public List<String> headers(String name) {
    return named(name).stream().map(field -> new String(field.value(), UTF_8)).toList();
  }

  private List<UriField> named(String name) {
    return fields.stream().filter(field -> field.is(name)).toList();
  }

  /**
   * Splits the body; without one, the result has no parts.
   *
   * @throws McpttXmlException if it is given twice, has a broken escape, stands under another name,
   *     or passes a limit
   */
  public SipBody body() {
    List<UriField> bodies = named(BODY).stream().distinct().toList();
    if (bodies.size() > 1) {
      throw Code.MIME_AMBIGUOUS.refusal("the URI has two different bodies (RFC 3261 19.1.1)");
    }
    if (!Sighting.inUri(target).isEmpty()) {
      throw Code.MIME_UNREACHABLE.refusal(
          "the URI has an MCPTT body before its headers; expected \"?\" and the header \"body\" (RFC 3261 19.1.1)");
    }
    for (UriField field : fields) {
      if (field.is(BODY) && field.hasBrokenEscape()) {
        throw Code.MIME_MALFORMED.refusal(
            "the body in the URI has a percent sign without two hex digits; write it as %25 (RFC 3261 19.1.2)");
      }
      if (!field.is(BODY) && !Sighting.inUri(field.written()).isEmpty()) {
        throw Code.MIME_UNREACHABLE.refusal(
            "the URI has an MCPTT body in its header "
                + Words.quote(field.name())
                + "; expected the header \"body\", with each & written as %26 (RFC 3261 19.1.1)");
      }
    }
    return bodies.isEmpty()
        ? SipBody.empty(container.codec())
        : container.embedded(
            name -> headers(name).iterator(), bodies.get(0).value(), uri().length());
  }

  /**
   * Returns a copy with one more header, such as Accept-Contact or Answer-Mode.
   *
   * @throws IllegalArgumentException for a header of the body, or a value with a line break
   */
  public ReferTarget addHeader(String name, String value) {
    Headers.requireField(requireNonNull(name, "name"), requireNonNull(value, "value"));
    UriField added = UriField.of(name, value.getBytes(UTF_8));
    if (isOfBody(added)) {
      throw new IllegalArgumentException(name + " comes from the body; use withBody");
    }
    return new ReferTarget(
        target, Stream.concat(fields.stream(), Stream.of(added)).toList(), container);
  }

  private static boolean isOfBody(UriField field) {
    return field.is(BODY)
        || field.is(Headers.LENGTH)
        || Headers.DESCRIBING.stream().anyMatch(field::is);
  }

  /** Returns a copy with another body and the headers that fit it; one without parts removes it. */
  public ReferTarget withBody(SipBody body) {
    List<UriField> changed = new ArrayList<>(fields);
    List<String> names = new ArrayList<>(Headers.DESCRIBING);
    names.addAll(requireNonNull(body, "body").naming);
    changed.removeIf(field -> isOfBody(field) || names.stream().anyMatch(field::is));
    if (!body.parts().isEmpty()) {
      for (String name : names) {
        body.root
            .headers
            .all(name)
            .forEach(value -> changed.add(UriField.of(name, value.getBytes(UTF_8))));
      }
      changed.add(UriField.of(BODY, body.root.octets()));
    }
    return new ReferTarget(target, List.copyOf(changed), container);
  }

  /** Returns the whole URI. Headers that were not changed are as they were written. */
  public String uri() {
    return fields.isEmpty()
        ? target
        : fields.stream().map(UriField::written).collect(Collectors.joining("&", target + "?", ""));
  }

  /** Returns the target, and no header or body. */
  @Override
  public String toString() {
    return Words.printable(target);
  }
}

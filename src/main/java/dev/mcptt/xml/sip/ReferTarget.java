package dev.mcptt.xml.sip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.bind.lists.Entry;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.mime.Headers;
import dev.mcptt.xml.internal.mime.MimeBody;
import dev.mcptt.xml.internal.mime.UriBody;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.secrecy.Secrets;
import dev.mcptt.xml.internal.uri.SipUri;
import dev.mcptt.xml.internal.uri.UriField;
import dev.mcptt.xml.lists.Lists;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Whom a REFER asks to call, with the headers and the body for that call: the URI of a
 * resource-lists entry or of Refer-To (RFC 3261 19.1.1, TS 24.379 17.3.4.2.1). Immutable.
 */
public final class ReferTarget {
  final SipUri uri;
  private final SipBody container;

  ReferTarget(SipUri uri, SipBody container) {
    this.uri = uri;
    this.container = container;
  }

  /** Reads a URI, with or without headers. */
  public static ReferTarget parse(String uri) {
    return parse(uri, SipBody.empty());
  }

  /** Reads a URI that stands in a body, with its codec and within what is left of its limits. */
  public static ReferTarget parse(String uri, SipBody container) {
    return new ReferTarget(
        SipUri.parse(requireNonNull(uri, "uri")), requireNonNull(container, "container"));
  }

  /**
   * Reads the URI of an entry.
   *
   * @throws dev.mcptt.xml.finding.UnreadableValueException if it is missing or still encrypted
   */
  public static ReferTarget of(Section<Entry> entry) {
    return parse(entry.require(Lists.URI));
  }

  /**
   * Returns the URI with its parameters and without its headers.
   *
   * @throws dev.mcptt.xml.finding.UnreadableValueException if it is still encrypted
   */
  public String target() {
    refuseIfEncrypted();
    return uri.target();
  }

  private void refuseIfEncrypted() {
    if (Ciphertexts.isUri(uri.target())) {
      throw Code.PROTECTION_ENCRYPTED.unreadable(
          "the target's URI", "is encrypted, and may hold a body; unprotect the message first");
    }
  }

  /** Returns the name and the value of each header but the body, in order and unescaped. */
  public List<Map.Entry<String, String>> headers() {
    return uri.headers().stream()
        .filter(field -> !field.is(UriBody.HEADER))
        .map(field -> Map.entry(field.name(), field.value()))
        .toList();
  }

  /** Returns the values of a header, by its name in any letter case or its compact form. */
  public List<String> headers(String name) {
    return uri.values(name);
  }

  /**
   * Splits the body; without one, the result has no parts.
   *
   * @throws McpttXmlException if it is given twice, has a broken escape, stands under another name,
   *     passes a limit, or may be inside a URI that is still encrypted
   */
  public SipBody body() {
    MimeBody body = UriBody.read(uri, container.mime);
    if (body.parts().isEmpty()) {
      refuseIfEncrypted();
    }
    return container.over(body);
  }

  /**
   * Returns a copy with one more header, such as Accept-Contact or Answer-Mode.
   *
   * @throws IllegalArgumentException for a header of the body, or a value with a line break
   */
  public ReferTarget addHeader(String name, String value) {
    Headers.requireField(requireNonNull(name, "name"), requireNonNull(value, "value"));
    UriField added = UriField.of(name, value.getBytes(UTF_8));
    if (UriBody.describes(added)) {
      throw new IllegalArgumentException(name + " comes from the body; use withBody");
    }
    return new ReferTarget(
        new SipUri(uri.target(), Stream.concat(uri.headers().stream(), Stream.of(added)).toList()),
        container);
  }

  /** Returns a copy with another body and the headers that fit it; one without parts removes it. */
  public ReferTarget withBody(SipBody body) {
    return new ReferTarget(UriBody.write(uri, requireNonNull(body, "body").mime), container);
  }

  /** Returns the whole URI. Headers that were not changed are as they were written. */
  public String uri() {
    return uri.toString();
  }

  /** Returns the target, and no header or body. */
  @Override
  public String toString() {
    return Words.printable(Secrets.hidden(uri.target()));
  }
}

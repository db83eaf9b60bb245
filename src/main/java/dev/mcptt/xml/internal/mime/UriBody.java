package dev.mcptt.xml.internal.mime;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.internal.mime.search.Sighting;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.uri.Percent;
import dev.mcptt.xml.internal.uri.SipUri;
import dev.mcptt.xml.internal.uri.UriField;
import java.util.ArrayList;
import java.util.List;

/** The body in the headers of a SIP URI (RFC 3261 19.1.1). */
public final class UriBody {
  public static final String HEADER = "body";

  private UriBody() {}

  /** Splits the body of a URI that stands in a container. Without one, the result has no parts. */
  public static MimeBody read(SipUri uri, MimeBody container) {
    List<UriField> bodies = uri.headers(HEADER);
    if (!bodies.stream().allMatch(body -> body.equals(bodies.get(0)))) {
      throw Code.MIME_AMBIGUOUS.refusal("the URI has two different bodies (RFC 3261 19.1.1)");
    }
    if (!Sighting.inUri(uri.target()).isEmpty()) {
      throw Code.MIME_UNREACHABLE.refusal(
          "the URI has an MCPTT body before its headers; expected \"?\" and the header \"body\" (RFC 3261 19.1.1)");
    }
    for (UriField field : uri.headers()) {
      if (field.is(HEADER) && Percent.isBroken(field.written().getBytes(UTF_8), '%')) {
        throw Code.MIME_MALFORMED.refusal(
            "the body in the URI has a percent sign without two hex digits; write it as %25 (RFC 3261 19.1.2)");
      }
      if (!field.is(HEADER) && !Sighting.inUri(field.written()).isEmpty()) {
        throw Code.MIME_UNREACHABLE.refusal(
            "the URI has an MCPTT body in its header "
                + Words.quote(field.name())
                + "; expected the header \"body\", with each & written as %26 (RFC 3261 19.1.1)");
      }
    }
    return bodies.isEmpty()
        ? MimeBody.empty(container.codec())
        : container.embedded(
            Headers.ofBody(name -> uri.values(name).iterator()),
            bodies.get(0).octets(),
            uri.toString().length());
  }

  /** The URI with another body and the headers that fit it. One without parts removes it. */
  public static SipUri write(SipUri uri, MimeBody body) {
    List<UriField> changed = new ArrayList<>(uri.headers());
    List<String> names = new ArrayList<>(Headers.DESCRIBING);
    names.addAll(body.namingHeaders());
    changed.removeIf(field -> describes(field) || names.stream().anyMatch(field::is));
    if (!body.parts().isEmpty()) {
      for (String name : names) {
        body.root()
            .headers
            .all(name)
            .forEach(value -> changed.add(UriField.of(name, value.getBytes(UTF_8))));
      }
      changed.add(UriField.of(HEADER, body.root().octets()));
    }
    return new SipUri(uri.target(), List.copyOf(changed));
  }

  /** Tells whether a header is the body, or one without which it cannot be read. */
  public static boolean describes(UriField field) {
    return field.is(HEADER)
        || field.is(Headers.LENGTH)
        || Headers.DESCRIBING.stream().anyMatch(field::is);
  }
}

package dev.mcptt.xml.sip;

import dev.mcptt.xml.Decoded;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.internal.mime.MimePart;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.syntax.Lines;
import dev.mcptt.xml.lists.ResourceLists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Collects the bodies of one class from a message and from the URIs in it, at any depth. */
final class Anywhere<T extends Body> {
  private static final Pattern BODY_HEADER = Pattern.compile("(?i)[?&;]body=");

  private final Class<T> type;
  private final List<Decoded<T>> found = new ArrayList<>();
  // Why some place could not be searched, which matters only if the body is nowhere else.
  private @Nullable McpttXmlException unsearched;

  private Anywhere(Class<T> type) {
    this.type = type;
  }

  /** Throws if a URI is known to hold another body of this one's class. */
  static void refuseOtherInUris(Body body, SipBody message) {
    Anywhere<? extends Body> search = new Anywhere<>(body.getClass());
    try {
      search.searchUris(message, false);
    } catch (McpttXmlException unreadable) {
      // That is for whoever reads the list to learn; it need not stop a change to another part.
    }
    if (!search.found.stream().allMatch(one -> one.body().equals(body))) {
      throw Code.MIME_AMBIGUOUS.refusal(
          "a URI of the message holds another "
              + body.kind().id()
              + " body, which would be sent too; use withAnywhere to replace it, or add to send both");
    }
  }

  /** Throws if some place cannot be searched, even if the body is found in another. */
  static <T extends Body> Anywhere<T> requireSearchable(Class<T> type, SipBody message) {
    Anywhere<T> search = new Anywhere<>(type);
    search.search(message);
    if (search.unsearched != null) {
      throw search.unsearched;
    }
    return search;
  }

  static <T extends Body> Optional<Decoded<T>> find(Class<T> type, SipBody message) {
    Anywhere<T> search = new Anywhere<>(type);
    search.search(message);
    if (search.found.isEmpty() && search.unsearched != null) {
      throw search.unsearched;
    }
    return search.only();
  }

  /** The body that was found. Throws if the places hold different ones. */
  Optional<Decoded<T>> only() {
    if (!found.stream().allMatch(one -> one.body().equals(found.get(0).body()))) {
      throw Code.MIME_AMBIGUOUS.refusal(
          "the message and its URIs have different bodies of the class "
              + type.getSimpleName()
              + "; use find, and ReferTarget for each URI");
    }
    return found.stream().findFirst();
  }

  private void search(SipBody body) {
    body.find(type).ifPresent(found::add);
    searchUris(body, true);
  }

  private void searchUris(SipBody body, boolean evenPlainLists) {
    body.referTo().flatMap(this::bodyOf).ifPresent(this::search);
    for (MimePart part : body.mime.parts()) {
      if (part.kind().orElse(null) == BodyKind.RESOURCE_LISTS
          && (evenPlainLists || part.mayHoldUriBodies())) {
        uris(part, body).forEach(uri -> search(ReferTarget.parse(uri, body).body()));
      }
    }
  }

  private Optional<SipBody> bodyOf(ReferTarget target) {
    try {
      return Optional.of(target.body());
    } catch (UnreadableValueException encrypted) {
      unsearched = encrypted;
      return Optional.empty();
    }
  }

  private List<String> uris(MimePart part, SipBody body) {
    try {
      return body.decode(part, ResourceLists.class).body().uris();
    } catch (McpttXmlException unreadable) {
      byte[] octets = part.plainIfPossible();
      if (BODY_HEADER.matcher(Lines.text(octets, 0, octets.length)).find()) {
        throw unreadable;
      }
      unsearched = unreadable;
      return List.of();
    }
  }
}

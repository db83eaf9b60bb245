package dev.mcptt.xml.internal.mime;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.internal.uri.Entries;
import dev.mcptt.xml.internal.uri.SipUri;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Changes the bodies inside the URIs of a resource list and of Refer-To.
 *
 * @param fatal whether the reason why a URI has no readable body is thrown, or the URI passed over
 */
public record UriBodies(UnaryOperator<MimeBody> change, Predicate<McpttXmlException> fatal) {
  /** Returns whether any changed. */
  public boolean inEntries(Tree list, MimeBody container) {
    boolean changed = false;
    for (Node entry : Entries.of(list.root())) {
      for (int i = 0; i < entry.attributes.size(); i++) {
        Attribute attribute = entry.attributes.get(i);
        SipUri mapped =
            attribute.isSpelled("uri") ? map(SipUri.parse(attribute.value()), container) : null;
        if (mapped != null) {
          entry.replaceAttribute(i, attribute.withValue(mapped.toString()));
          changed = true;
        }
      }
    }
    return changed;
  }

  public MimeBody inReferTo(MimeBody body) {
    return body.referToUri().map(uri -> map(uri, body)).map(body::withReferTo).orElse(body);
  }

  /** Returns null if the URI stays as it is. */
  private @Nullable SipUri map(SipUri uri, MimeBody container) {
    MimeBody inner;
    try {
      inner = UriBody.read(uri, container);
    } catch (McpttXmlException refused) {
      if (fatal.test(refused)) {
        throw refused;
      }
      return null;
    }
    MimeBody result = inner.parts().isEmpty() ? inner : change.apply(inner);
    return Arrays.equals(inner.root().octets(), result.root().octets())
        ? null
        : UriBody.write(uri, result);
  }

  /** Changes a body and every body in its URIs, at any depth. */
  public static MimeBody everywhere(MimeBody body, UnaryOperator<MimeBody> change) {
    UriBodies inner = new UriBodies(each -> everywhere(each, change), unreadable -> true);
    return change.apply(
        inner
            .inReferTo(body)
            .map(
                part -> {
                  Tree list =
                      part.kind().orElse(null) == BodyKind.RESOURCE_LISTS && part.mayHoldUriBodies()
                          ? part.editableTree(body.codec())
                          : null;
                  return list != null && inner.inEntries(list, body)
                      ? part.written(list.kind(), body.codec().write(list), null)
                      : part;
                }));
  }
}

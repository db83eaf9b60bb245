package dev.mcptt.xml.protection;

import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.mime.MimeBody;
import dev.mcptt.xml.internal.mime.UriBody;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.internal.uri.Entries;
import dev.mcptt.xml.internal.uri.SipUri;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Changes the bodies inside the URIs of a resource list and of Refer-To. */
record UriBodies(UnaryOperator<MimeBody> change, Predicate<McpttXmlException> fatal) {
  /** Returns whether any changed. */
  boolean inEntries(Tree list, MimeBody container) {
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

  MimeBody inReferTo(MimeBody body) {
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
}

package dev.mcptt.xml.protection;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.bind.lists.Entry;
import dev.mcptt.xml.bind.lists.ResourceList;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.lists.ResourceLists;
import dev.mcptt.xml.sip.ReferTarget;
import dev.mcptt.xml.sip.SipBody;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Changes the bodies inside the URIs of a resource list and of Refer-To. */
final class UriBodies {
  private UriBodies() {}

  /**
   * Returns whether any changed.
   *
   * @param fatal whether the reason why a URI has no readable body is thrown, or the URI passed
   *     over
   */
  static boolean mapEntries(
      Body body,
      SipBody container,
      UnaryOperator<SipBody> change,
      Predicate<McpttXmlException> fatal) {
    if (!(body instanceof ResourceLists lists)) {
      return false;
    }
    boolean changed = false;
    // The bound objects, because a fault elsewhere in a list makes its keys throw.
    for (Entry entry : lists.bound().getLists().stream().flatMap(UriBodies::entries).toList()) {
      Optional<ReferTarget> mapped =
          Optional.ofNullable(entry.getUri())
              .flatMap(uri -> map(ReferTarget.parse(uri, container), change, fatal));
      mapped.ifPresent(target -> entry.setUri(target.uri()));
      changed |= mapped.isPresent();
    }
    return changed;
  }

  private static Stream<Entry> entries(BoundElement member) {
    if (member instanceof ResourceList list) {
      return list.getMembers().stream().flatMap(UriBodies::entries);
    }
    return member instanceof Entry entry ? Stream.of(entry) : Stream.empty();
  }

  static SipBody mapReferTo(
      SipBody body, UnaryOperator<SipBody> change, Predicate<McpttXmlException> fatal) {
    return body.referTo()
        .flatMap(target -> map(target, change, fatal))
        .map(body::withReferTo)
        .orElse(body);
  }

  /** Returns nothing if the target stays as it is. */
  private static Optional<ReferTarget> map(
      ReferTarget target, UnaryOperator<SipBody> change, Predicate<McpttXmlException> fatal) {
    return read(target, fatal)
        .flatMap(
            inner ->
                Optional.of(change.apply(inner))
                    .filter(result -> !Arrays.equals(inner.content(), result.content())))
        .map(target::withBody);
  }

  static Optional<SipBody> read(ReferTarget target, Predicate<McpttXmlException> fatal) {
    try {
      return Optional.of(target.body()).filter(inner -> !inner.parts().isEmpty());
    } catch (McpttXmlException refused) {
      if (fatal.test(refused)) {
        throw refused;
      }
      return Optional.empty();
    }
  }
}

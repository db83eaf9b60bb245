package dev.mcptt.xml.procedure;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.KeyedElement;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.uri.Percent;
import dev.mcptt.xml.internal.uri.SipUri;
import dev.mcptt.xml.lists.ResourceLists;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.ReferTarget;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a message holds. The headers and bodies in the URIs of a REFER count as its own. */
final class Request {
  // Each entry of a list repeats the same body.
  private static final int MOST_TARGETS = 8;

  final String method;
  final int line;
  private final SipMessage message;
  private final SipBody body;
  private final List<Part> parts = new ArrayList<>();
  private final List<ReferTarget> targets = new ArrayList<>();
  private final Map<BodyKind, Bodies> decoded = new EnumMap<>(BodyKind.class);
  private boolean mayHideParts;
  private boolean mayHideTargets;

  record Bodies(List<KeyedElement<?, ?>> readable, boolean anyRefused) {}

  Request(SipMessage message, SipBody body) {
    this.message = message;
    this.body = body;
    method = message.startLine().split(" ", 2)[0];
    line = message.line();
    take(body);
    if (method.equals("REFER")) {
      try {
        takeTargets();
      } catch (McpttXmlException encryptedOrBroken) {
        mayHideTargets = true;
      }
    }
  }

  private void take(SipBody more) {
    parts.addAll(more.parts());
    mayHideParts |= more.findings().stream().anyMatch(Request::mayHidePart);
  }

  private static boolean mayHidePart(Finding finding) {
    return !finding.tolerated()
        || finding.code().equals(Code.MIME_NOT_CHECKED.id)
        || finding.code().equals(Code.MIME_UNCLOSED.id);
  }

  private void takeTargets() {
    body.referTo().ifPresent(targets::add);
    Bodies lists = bodies(BodyKind.RESOURCE_LISTS);
    mayHideTargets = lists.anyRefused();
    for (KeyedElement<?, ?> list : lists.readable()) {
      for (String uri : ((ResourceLists) list).uris()) {
        if (targets.size() < MOST_TARGETS) {
          targets.add(ReferTarget.parse(uri, body));
        } else {
          mayHideTargets |= uri.indexOf('?') >= 0;
        }
      }
    }
    targets.forEach(target -> take(target.body()));
  }

  private Truth absent() {
    return mayHideParts || mayHideTargets ? Truth.UNKNOWN : Truth.NO;
  }

  Truth hasHeader(String name, Predicate<String> wanted) {
    boolean ofPart = name.startsWith("Content-");
    Stream<String> further =
        ofPart
            ? parts.stream().flatMap(part -> part.header(name).stream())
            : targets.stream().flatMap(target -> target.headers(name).stream());
    if (Stream.concat(message.headers(name).stream(), further).anyMatch(wanted)) {
      return Truth.YES;
    }
    return ofPart ? absent() : mayHideTargets ? Truth.UNKNOWN : Truth.NO;
  }

  Truth hasPart(Predicate<Part> wanted) {
    return parts.stream().anyMatch(wanted) ? Truth.YES : absent();
  }

  /** A cid URL may name a part, or a multipart around it (RFC 2392). */
  Truth hasReferredPart() {
    String id =
        bare(
            Percent.decode(
                body.referTo().map(target -> SipUri.parse(target.uri()).target()).orElse("")));
    Stream<String> ids =
        body.parts().stream()
            .flatMap(part -> Stream.concat(Stream.of(part), body.containersOf(part).stream()))
            .flatMap(part -> part.contentId().stream());
    return ids.map(Request::bare).anyMatch(id::equals)
        ? Truth.YES
        : mayHideParts ? Truth.UNKNOWN : Truth.NO;
  }

  private static String bare(String id) {
    return id.strip().replaceAll("^(?i:cid:)?<?|>$", "");
  }

  /** Tells whether something holds for any body of a kind. */
  Truth inAny(BodyKind kind, Function<KeyedElement<?, ?>, Truth> test) {
    Bodies bodies = bodies(kind);
    Truth found = Truth.any(bodies.readable(), test);
    if (found != Truth.NO) {
      return found;
    }
    return bodies.anyRefused() ? Truth.UNKNOWN : bodies.readable().isEmpty() ? absent() : Truth.NO;
  }

  Bodies bodies(BodyKind kind) {
    return decoded.computeIfAbsent(kind, this::decode);
  }

  private Bodies decode(BodyKind kind) {
    List<KeyedElement<?, ?>> readable = new ArrayList<>();
    boolean anyRefused = false;
    for (Part part : parts) {
      try {
        if (part.kind().orElse(null) == kind) {
          readable.add((KeyedElement<?, ?>) part.decode(body.codec()).body());
        }
      } catch (McpttXmlException refused) {
        anyRefused = true;
      }
    }
    return new Bodies(readable, anyRefused);
  }
}

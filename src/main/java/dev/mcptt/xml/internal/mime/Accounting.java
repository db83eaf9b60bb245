package dev.mcptt.xml.internal.mime;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.codec.Roots;
import dev.mcptt.xml.internal.io.MediaType;
import dev.mcptt.xml.internal.mime.search.Search;
import dev.mcptt.xml.internal.mime.search.Sighting;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.LimitBreach;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.Lines;
import dev.mcptt.xml.internal.uri.NameAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Reports what a message holds that will not be read, so that nothing is taken for absent. */
final class Accounting {
  private static final Set<String> ENVELOPES =
      Set.of("application/pkcs7-mime", "application/x-pkcs7-mime");

  private final Search search;

  Accounting(Allowance allowance) {
    search = new Search(allowance.bytes());
  }

  /** For octets that belong to no part's content, such as a preamble. */
  List<Problem> ofStray(byte[] octets, int line, String where) {
    return unreachable(search.in(octets), line, where);
  }

  /** A body that follows a header without a blank line may have been folded into it. */
  static List<Problem> ofHeaders(Headers headers, int contentLine) {
    List<Sighting> seen = new ArrayList<>(0);
    for (String field : headers.fields()) {
      if (field.contains("</")) {
        seen.addAll(Sighting.in(Lines.octets(field.substring(field.indexOf(':') + 1))));
      }
    }
    return seen.isEmpty()
        ? List.of()
        : unreachable(
            seen,
            Math.max(1, contentLine - headers.lineCount()),
            "inside a header; a blank line must end the headers (RFC 3261 7)");
  }

  /** Only the URI in the Refer-To of the message itself is read for a body. */
  static List<Problem> ofReferTo(Headers headers, boolean nested, int contentLine) {
    List<Sighting> seen = new ArrayList<>(0);
    for (String value : headers.all(Headers.REFER_TO)) {
      NameAddress header = NameAddress.parse(value);
      seen.addAll(Sighting.inUri(nested ? value : header.before() + header.after()));
    }
    return unreachable(
        seen,
        Math.max(1, contentLine - headers.lineCount()),
        nested
            ? "in the Refer-To of a nested message; parse that message by itself"
            : "in Refer-To, outside its URI (RFC 3515 2.1)");
  }

  /** For a part that is no container, and that may be all that the message has. */
  List<Problem> ofLeaf(MimePart part, boolean alone) {
    List<Problem> problems = new ArrayList<>(0);
    Identity identity = part.identity();
    if (identity.sibling() != null) {
      problems.add(notChecked(part, Grade.WARNING, "belongs to " + identity.sibling()));
    }
    if (Identity.isUsersData(part.label())) {
      return problems;
    }
    Finding undecodable = part.content.fault();
    if (identity.kind() == null && undecodable != null) {
      problems.add(
          alone || mayLabelOurs(part.label())
              ? Problem.of(undecodable).at(part.line())
              : notChecked(part, Grade.WARNING, "has an encoding that cannot be undone"));
    } else if (ENVELOPES.contains(part.mediaType())) {
      problems.add(
          notChecked(
              part,
              alone ? Grade.UNREADABLE : Grade.WARNING,
              "is an S/MIME envelope that the SIP stack must open (RFC 3261 23)"));
    }
    List<Sighting> seen = sightings(part);
    if (seen.isEmpty()) {
      return problems;
    }
    if (part.mediaType().equals("message/external-body")
        && seen.stream().noneMatch(Sighting::distinct)) {
      Problem warning = notChecked(part, Grade.WARNING, "refers to a body elsewhere (RFC 4483)");
      problems.add(new Problem(warning.finding(), kinds(seen)));
    } else if (identity.kind() == null && identity.fault() != null && !onlyDocuments(seen)) {
      Finding fault = identity.fault();
      problems.add(new Problem(fault, kinds(seen)).at(part.line() + Math.max(0, fault.line() - 1)));
    } else {
      problems.addAll(unreachable(seen, part.line(), inside(part)));
    }
    return problems;
  }

  /**
   * For a container that cannot be split. The message is refused only if that is all that it has,
   * and there is no sign of our bodies; otherwise a relay must be able to pass it on.
   */
  Problem ofUnsplittable(McpttXmlException refused, byte[] octets, int line, boolean alone) {
    if (LimitBreach.is(refused.finding())) {
      throw refused;
    }
    List<Sighting> seen = search.in(octets);
    if (alone && seen.isEmpty()) {
      throw refused;
    }
    return new Problem(refused.finding(), kinds(seen)).at(Math.max(line, refused.finding().line()));
  }

  /** Whether a part with this label may be, or may hold, one of our bodies. */
  static boolean mayLabelOurs(MediaType label) {
    String type = label.type();
    return type.isEmpty()
        || type.endsWith("/xml")
        || type.startsWith("multipart/")
        || type.startsWith("message/")
        || BodyKind.ofMediaType(type).isPresent();
  }

  private List<Sighting> sightings(MimePart part) {
    Identity identity = part.identity();
    byte[] octets = part.content.plain();
    List<Sighting> seen = identity.byRoot() ? Sighting.in(octets) : search.in(octets);
    // Reading the part itself throws if it has swallowed another of its own kind.
    if (identity.kind() != null && !Splitter.looksLikeMultipart(octets)) {
      String own = identity.kind().rootElement();
      seen.removeIf(
          sighting -> sighting.kind() != null && sighting.kind().rootElement().equals(own));
    }
    boolean wellFormed = !seen.isEmpty() && Identity.isWellFormed(part.label(), octets);
    if (wellFormed && identity.byRoot()) {
      return List.of();
    }
    // Another standard's XML may well have a <presence> or a <location-info> of its own.
    if (wellFormed || identity.sibling() != null) {
      boolean mislabelled = !part.label().isXml();
      seen.removeIf(
          sighting -> !sighting.distinct() && !(mislabelled && Roots.isDocument(sighting.kind())));
    }
    return seen;
  }

  private static String inside(MimePart part) {
    String label =
        part.mediaType().isEmpty()
            ? "content without a Content-Type"
            : "content labelled " + Words.quote(part.mediaType());
    return "inside "
        + label
        + "; a Content-Type, a Content-Encoding or a boundary before it is wrong or missing (RFC 2046 5.1.1)";
  }

  private static List<Problem> unreachable(List<Sighting> seen, int line, String where) {
    if (seen.isEmpty()) {
      return List.of();
    }
    Set<BodyKind> kinds = kinds(seen);
    String what =
        kinds.isEmpty()
            ? "an encoded part"
            : "a body ("
                + kinds.stream().sorted().map(BodyKind::id).collect(Collectors.joining(", "))
                + ")";
    return List.of(
        new Problem(
            Code.MIME_UNREACHABLE.at(
                onlyDocuments(seen) ? Grade.WARNING : Grade.UNREADABLE,
                line + seen.get(0).lines(),
                1,
                "",
                what + " cannot be read, because it stands " + where),
            kinds));
  }

  /** The other bodies of a message do not depend on these, so they stay readable. */
  private static boolean onlyDocuments(List<Sighting> seen) {
    return seen.stream().allMatch(sighting -> Roots.isDocument(sighting.kind()));
  }

  private static Set<BodyKind> kinds(List<Sighting> seen) {
    return seen.stream()
        .map(Sighting::kind)
        .filter(Objects::nonNull)
        .collect(Collectors.toUnmodifiableSet());
  }

  private static Problem notChecked(MimePart part, Grade grade, String why) {
    return Problem.of(
        Code.MIME_NOT_CHECKED,
        grade,
        part.line(),
        "the part " + Words.quote(part.mediaType()) + " " + why + ", and was not checked");
  }
}

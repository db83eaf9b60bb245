package dev.mcptt.xml.internal.codec;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.declaration.RootSigns;
import dev.mcptt.xml.internal.io.MediaType;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.schema.Catalogue;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.internal.tree.Node;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the kind of a body from its root element. */
public final class Roots {
  private static final List<BodyKind> KINDS = List.of(BodyKind.values());

  private static final List<RootSigns> SIGNS =
      KINDS.stream().map(kind -> Catalogue.of(kind.id())).toList();

  private static final Pattern SIBLING = Pattern.compile("(?i)m[cv](video|data)");

  private Roots() {}

  /**
   * The services share some roots and namespaces. Then the label tells, and without one it is
   * MCPTT.
   */
  public static @Nullable BodyKind find(Node root, @Nullable MediaType label) {
    BodyKind first = null;
    for (int i = 0; i < KINDS.size(); i++) {
      BodyKind kind = KINDS.get(i);
      if (fits(kind, root)
          && (!SIGNS.get(i).document() || !root.namespace.isEmpty() || labels(label, kind))) {
        if (label == null
            || label.type().equals(kind.mediaType())
            || kind.service().filter(service -> label.type().contains(service.id())).isPresent()) {
          return kind;
        }
        first = first == null ? kind : first;
      }
    }
    return first;
  }

  @SuppressWarnings("EnumOrdinal") // SIGNS is in the order of the kinds.
  private static RootSigns signs(BodyKind kind) {
    return SIGNS.get(kind.ordinal());
  }

  private static boolean fits(BodyKind kind, Node root) {
    return signs(kind).fitsName(root.name) && signs(kind).fitsNamespace(root.namespace);
  }

  /** The kinds that a root may be of, where no label tells. */
  static List<BodyKind> candidates(Node root) {
    return KINDS.stream().filter(kind -> fits(kind, root)).toList();
  }

  private static boolean labels(@Nullable MediaType label, BodyKind kind) {
    return label != null
        && (signs(kind).mediaTypes().contains(label.type())
            || BodyKind.ofMediaType(label.type()).orElse(null) == kind);
  }

  /** Tells whether the schema of a kind has the hint {@code document}. */
  public static boolean isDocument(@Nullable BodyKind kind) {
    return kind != null && signs(kind).document();
  }

  /** Names the sibling service that a media type, a namespace or an element speaks of. */
  public static @Nullable String sibling(String name) {
    Matcher service = SIBLING.matcher(name);
    if (!service.find()) {
      return null;
    }
    return service.group(1).equalsIgnoreCase("video")
        ? "MCVideo (TS 24.281)"
        : "MCData (TS 24.282)";
  }

  /** The root decides; a media type that says otherwise is reported. */
  static BodyKind require(Node root, @Nullable MediaType label, Findings findings) {
    BodyKind kind = find(root, label);
    if (kind == null) {
      throw unknown(root, label);
    }
    if (label != null && !label.type().isEmpty() && !label.type().equals(kind.mediaType())) {
      boolean spelling = labels(label, kind);
      findings.add(
          Code.MIME_MEDIA_TYPE.at(
              Grade.deviation(spelling || label.type().endsWith("/xml")),
              root.line,
              root.column,
              Words.path(root),
              "the media type is "
                  + Words.quote(label.type())
                  + " but the root "
                  + Words.tag(root)
                  + " calls for \""
                  + kind.mediaType()
                  + "\" ("
                  + Schemas.of(kind.id()).root().type.clause
                  + ")"));
    }
    return kind;
  }

  private static McpttXmlException unknown(Node root, @Nullable MediaType label) {
    String found =
        "the root "
            + Words.tag(root)
            + (root.namespace.isEmpty()
                ? " without a namespace"
                : " of the namespace " + Words.quote(root.namespace));
    String cause =
        " is not that of a body that this library reads"
            + KINDS.stream()
                .filter(
                    kind ->
                        kind.rootElement().equalsIgnoreCase(root.name)
                            || kind.namespace().equalsIgnoreCase(root.namespace)
                            || labels(label, kind))
                .map(
                    kind ->
                        "; "
                            + kind.id()
                            + " has <"
                            + kind.rootElement()
                            + "> of the namespace \""
                            + kind.namespace()
                            + "\"")
                .findFirst()
                .orElse("")
            + " (TS 24.379 Annex F)";
    return new McpttXmlException(
        Code.XML_UNKNOWN_ROOT.at(
            Grade.UNREADABLE, root.line, root.column, Words.path(root), found + cause));
  }
}

package dev.mcptt.xml.xcap;

import dev.mcptt.xml.bind.xcap.ChangedDocument;
import dev.mcptt.xml.bind.xcap.XcapDiffDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.internal.binding.BoundObjects;
import dev.mcptt.xml.internal.io.TreeWriter;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.internal.tree.Extras;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.limit.Limits;
import dev.mcptt.xml.lists.ResourceLists;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Which documents have changed (RFC 5874). Its keys are in {@link Xcap}. */
public final class XcapDiff extends BoundBody<XcapDiffDocument, XcapDiff> {
  /**
   * What became of one document.
   *
   * @param selector its path below the XCAP root
   * @param previousEtag empty if it is new, or is reported for the first time
   * @param newEtag empty if it was removed
   */
  public record Change(String selector, Optional<String> previousEtag, Optional<String> newEtag) {}

  private XcapDiff(XcapDiffDocument bound) {
    super(BodyKind.XCAP_DIFF, bound, XcapDiff::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static XcapDiff of(XcapDiffDocument bound) {
    return new XcapDiff(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static XcapDiff create() {
    return of(new XcapDiffDocument());
  }

  /** Returns the body of a NOTIFY, without patches. */
  public static XcapDiff notification(String xcapRoot, List<Change> changes) {
    XcapDiff diff = create().set(Xcap.XCAP_ROOT, xcapRoot);
    for (Change change : changes) {
      Section<ChangedDocument> document =
          diff.append(Xcap.DOCUMENT).set(Xcap.DOCUMENT_SEL, change.selector);
      change.previousEtag.ifPresent(etag -> document.set(Xcap.PREVIOUS_ETAG, etag));
      change.newEtag.ifPresent(etag -> document.set(Xcap.NEW_ETAG, etag));
    }
    return diff;
  }

  /** Returns the list of a SUBSCRIBE, from paths below the XCAP root (TS 24.481 6.3.13.2.1). */
  public static ResourceLists subscription(String... selectors) {
    return ResourceLists.ofUsers(selectors);
  }

  /** Returns the change of each {@link Xcap#DOCUMENT}, in order. */
  public List<Change> changes() {
    return getAll(Xcap.DOCUMENT).stream()
        .map(
            one ->
                new Change(
                    one.require(Xcap.DOCUMENT_SEL),
                    one.get(Xcap.PREVIOUS_ETAG),
                    one.get(Xcap.NEW_ETAG)))
        .toList();
  }

  /**
   * Returns the patches of a document in order, each as XML that declares the namespaces of its
   * selector. A vendor's elements between them are included.
   */
  public static List<String> patches(Section<ChangedDocument> document) {
    Extras extras = BoundObjects.extras(document.bound());
    return extras == null ? List.of() : extras.elements.stream().map(XcapDiff::xml).toList();
  }

  private static String xml(Node patch) {
    Node around = new Node("", "");
    around.share(patch);
    byte[] xml = TreeWriter.content(around, Schemas.of(BodyKind.XCAP_DIFF.id()), Limits.defaults());
    return new String(xml, StandardCharsets.UTF_8);
  }
}

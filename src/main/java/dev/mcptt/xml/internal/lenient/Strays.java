package dev.mcptt.xml.internal.lenient;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.tree.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves each element that its parent does not declare to the one place nearby that does, if there
 * is one.
 */
final class Strays {
  private static final int ROUNDS = 4;

  private final BodySchema schema;
  private final Findings findings;
  private final Names names;
  private final Arrangement arrangement;
  private final Deque<Node> waiting = new ArrayDeque<>();
  private final Set<Node> left = new HashSet<>();
  // Children by declaration, so that many strays among many siblings are not quadratic.
  private final Map<Node, Map<ElementDecl, List<Node>>> indexes = new HashMap<>();

  Strays(BodySchema schema, Findings findings, Names names, Arrangement arrangement) {
    this.schema = schema;
    this.findings = findings;
    this.names = names;
    this.arrangement = arrangement;
  }

  void add(Node stray) {
    waiting.add(stray);
  }

  void placeAll() {
    List<Node> homeless = new ArrayList<>();
    // A move can make a place for an earlier stray, so those get a few more turns.
    boolean moved = true;
    for (int round = 0; moved && round < ROUNDS; round++) {
      waiting.addAll(homeless);
      homeless.clear();
      moved = false;
      for (Node stray = waiting.poll(); stray != null; stray = waiting.poll()) {
        Node parent = requireNonNull(stray.parent);
        Node host =
            schema.mayBeOwn(stray.namespace) && parent.declared().type.text == null
                ? host(stray, parent)
                : null;
        if (host == null || isSecond(stray, host)) {
          homeless.add(stray);
        } else {
          move(stray, parent, host);
          moved = true;
        }
      }
    }
    Unknowns unknowns = new Unknowns(schema, findings, this::children);
    homeless.forEach(unknowns::report);
    for (Node parent : left) {
      parent.removeChildren(child -> child.parent != parent);
    }
  }

  /**
   * The element that has a place for the stray, itself or in its anyExt: the parent, one child, or
   * the parent's parent.
   */
  private @Nullable Node host(Node stray, Node parent) {
    Node here = parent.declared().isAnyExt ? requireNonNull(parent.parent) : parent;
    if (knows(here.declared(), stray)) {
      return here;
    }
    if (here.declared().wrapper != null || here.declared().item != null) {
      return null;
    }
    List<Node> below = new ArrayList<>(1);
    ElementDecl alwaysThere = null;
    for (ElementDecl child : here.declared().type.children) {
      if (!child.isAnyExt && child.wrapper == null && knows(child, stray)) {
        List<Node> present = children(here, child);
        below.addAll(present.subList(0, Math.min(child.repeats ? 2 : 1, present.size())));
        alwaysThere = child.main || child.supplied ? child : alwaysThere;
      }
    }
    if (!below.isEmpty()) {
      return below.size() == 1 ? below.get(0) : null;
    }
    if (alwaysThere != null) {
      return create(here, alwaysThere);
    }
    Node above = here.parent;
    return above != null
            && !above.declared().isAnyExt
            && knows(above.declared(), stray)
            && (!here.declared().repeats || children(above, here.declared()).size() == 1)
        ? above
        : null;
  }

  /**
   * Tells whether the one place for the stray is taken, so that it has to stay. A second parameter
   * element could not be merged any more. A second structure that a wildcard admits, such as
   * another trigger, is one more thing, and moving it would spoil both. A second plain value
   * contradicts the first, and is moved so that it does.
   */
  private boolean isSecond(Node stray, Node host) {
    ElementDecl decl = names.meant(stray, host.declared().type);
    if (decl == null || children(host, decl).isEmpty()) {
      return false;
    }
    boolean hasRoom = decl.repeats || decl.overflow != null;
    boolean isValue =
        decl.type.leaf || decl.textHolder() != decl || host.declared().wrapper != null;
    return decl.main || (!hasRoom && !isValue && requireNonNull(stray.parent).declared().isAnyExt);
  }

  private boolean knows(ElementDecl host, Node stray) {
    ElementDecl direct = names.meant(stray, host.type);
    return direct != null
        ? !direct.isAnyExt
        : host.type.anyExt != null && names.meant(stray, host.type.anyExt.type) != null;
  }

  private void move(Node stray, Node from, Node host) {
    ElementType type = host.declared().type;
    ElementDecl direct = names.meant(stray, type);
    ElementDecl extension = type.anyExt == null ? null : names.meant(stray, type.anyExt.type);
    boolean intoAnyExt = extension != null && (direct == null || !children(host, direct).isEmpty());
    ElementDecl decl = requireNonNull(intoAnyExt ? extension : direct);
    ElementType old = from.declared().type;
    // Some version of the schema has it directly in the parent.
    boolean admitted =
        old.admits(stray.namespace)
            || (from == host && decl.annotation.hints().containsKey("direct"));
    names.identify(stray, decl, admitted, old.clause);
    findings.add(
        Code.SCHEMA_MISPLACED,
        Grade.deviation(admitted),
        stray,
        admitted ? type.proseClause : type.clause,
        Words.tag(stray)
            + " stands in "
            + Unknowns.place(from)
            + " but belongs "
            + (intoAnyExt ? "in the <anyExt> of " : "directly in ")
            + Words.tag(host));
    Node target = host;
    if (intoAnyExt) {
      List<Node> present = children(host, requireNonNull(type.anyExt));
      target = present.isEmpty() ? create(host, type.anyExt) : present.get(0);
    }
    children(target, decl).add(stray);
    // Text after it stays behind.
    if (left.add(from)) {
      from.gatherText();
    }
    target.add(stray);
    arrangement.identifyChildren(stray);
  }

  private Node create(Node parent, ElementDecl decl) {
    List<Node> known = children(parent, decl);
    known.add(parent.create(decl));
    return known.get(0);
  }

  private List<Node> children(Node parent, ElementDecl decl) {
    return indexes
        .computeIfAbsent(parent, Strays::index)
        .computeIfAbsent(decl, unused -> new ArrayList<>(1));
  }

  private static Map<ElementDecl, List<Node>> index(Node parent) {
    Map<ElementDecl, List<Node>> index = new HashMap<>(4);
    for (Node child : parent.children) {
      if (child.decl != null && child.parent == parent) {
        index.computeIfAbsent(child.decl, unused -> new ArrayList<>(1)).add(child);
      }
    }
    return index;
  }
}

package dev.mcptt.xml.internal.report;

import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.tree.Fault;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects the findings of one body, up to the limit. */
public final class Findings {
  private static final Comparator<Finding> BY_POSITION =
      Comparator.comparingInt(Finding::line).thenComparingInt(Finding::column);

  // Tolerated errors that are still in the tree after the pass.
  private static final Set<Code> LASTING =
      EnumSet.of(
          Code.SCHEMA_UNKNOWN_ELEMENT,
          Code.SCHEMA_UNKNOWN_ATTRIBUTE,
          Code.SCHEMA_UNKNOWN_VALUE,
          Code.SCHEMA_TOO_MANY,
          Code.SCHEMA_CHOICE);

  public final Limits limits;
  public final boolean writing;
  private final List<Finding> found = new ArrayList<>(0);
  private int omitted;
  private Grade worstOmitted = Grade.WARNING;

  private Findings(Limits limits, boolean writing) {
    this.limits = limits;
    this.writing = writing;
  }

  public static Findings forReading(Limits limits) {
    return new Findings(limits, false);
  }

  /** Keeps nothing, and throws for an unreadable part unless it was read that way. */
  public static Findings forWriting(Limits limits) {
    return new Findings(limits, true);
  }

  public void add(Finding finding) {
    found.add(finding);
  }

  /** Reports something about an element; the message is given the clause. */
  public void add(Code code, Grade grade, Node node, String clause, String message) {
    add(code, grade, node, "", clause, message);
  }

  /** Reports something about the attribute of an element, or for "" about the element. */
  public void add(
      Code code, Grade grade, Node node, String attribute, String clause, String message) {
    if (grade == Grade.UNREADABLE) {
      remember(
          node,
          "@" + attribute,
          () -> finding(code, grade, node, attribute, clause, "cannot encode: " + message));
    }
    collect(code, grade, node, attribute, clause, message);
  }

  /** Reports that an element has only so many of a child that it needs. */
  public void addMissing(Node node, String child, int count, String clause, String message) {
    Code code = Code.SCHEMA_MISSING;
    remember(
        node,
        child + count,
        () -> finding(code, Grade.UNREADABLE, node, "", clause, "cannot encode: " + message));
    collect(code, Grade.UNREADABLE, node, "", clause, message);
  }

  /** Reports an element or attribute that only MCPTT has. It is written only if it was read. */
  public void addLacking(Node node, String attribute, boolean admitted) {
    Code code = attribute.isEmpty() ? Code.SCHEMA_UNKNOWN_ELEMENT : Code.SCHEMA_UNKNOWN_ATTRIBUTE;
    String clause = node.declared().type.clause;
    String what = (attribute.isEmpty() ? Words.tag(node) : attribute) + " is MCPTT's alone";
    remember(
        node,
        "lacking" + attribute,
        () -> finding(code, Grade.UNREADABLE, node, attribute, clause, "cannot encode: " + what));
    collect(
        code,
        Grade.deviation(admitted),
        node,
        attribute,
        clause,
        what + "; it was read, but a peer of this service may ignore it");
  }

  /** Reading notes a fault on its element. Writing refuses a fault that has no such note. */
  private void remember(Node node, String part, Supplier<Finding> refusal) {
    // A child that is bound to a string has nowhere to keep a note, so its parent does.
    Node owner =
        node.parent != null && (node.decl == null || node.decl.type.leaf) ? node.parent : node;
    Fault fault = node.decl == null ? new Fault("", "") : new Fault(node.name, part);
    if (!owner.faults.contains(fault)) {
      if (writing) {
        throw new McpttXmlException(refusal.get());
      }
      owner.faults =
          Stream.concat(owner.faults.stream(), Stream.of(fault))
              .collect(Collectors.toUnmodifiableSet());
    }
  }

  private void collect(
      Code code, Grade grade, Node node, String attribute, String clause, String message) {
    if (writing) {
      return;
    }
    if (grade == Grade.UNREADABLE || (grade == Grade.TOLERATED && LASTING.contains(code))) {
      node.mark(Node.REPORTED);
      requireNonNullElse(node.parent, node).mark(Node.REPORTED);
    }
    Grade given = grade == Grade.TOLERATED && restsOnPeers(node) ? Grade.WARNING : grade;
    if (found.size() < limits.get(Limit.FINDINGS)) {
      found.add(finding(code, given, node, attribute, clause, message));
    } else {
      omitted++;
      worstOmitted = given.compareTo(worstOmitted) > 0 ? given : worstOmitted;
    }
  }

  /** Tells whether only other implementations, and no text of the standard, make it a fault. */
  private static boolean restsOnPeers(Node node) {
    return (node.decl != null && node.decl.unsure)
        || (node.parent != null && restsOnPeers(node.parent));
  }

  private static Finding finding(
      Code code, Grade grade, Node node, String attribute, String clause, String message) {
    String path =
        attribute.isEmpty() ? Words.path(node) : Words.path(node) + "/@" + Words.shorten(attribute);
    return code.at(grade, node.line, node.column, path, message + " (" + clause + ")");
  }

  /** The same finding at another place, with words to put before its message. */
  public static Finding moved(Finding finding, int line, int column, String prefix) {
    return new Finding(
        finding.code(),
        finding.severity(),
        finding.tolerated(),
        line,
        column,
        finding.path(),
        prefix + finding.message());
  }

  /** Refuses a body for what is wrong with one of its elements. */
  public static McpttXmlException refusal(Code code, Node node, String message) {
    return new McpttXmlException(
        code.at(Grade.UNREADABLE, node.line, node.column, Words.path(node), message));
  }

  /** The findings in the order of the input. */
  public List<Finding> list() {
    if (found.isEmpty()) {
      return List.of();
    }
    List<Finding> sorted = new ArrayList<>(found);
    sorted.sort(BY_POSITION);
    if (omitted > 0) {
      sorted.add(
          Code.LIMIT_FINDINGS.of(
              worstOmitted,
              omitted
                  + " more not listed, the worst as grave as this one: "
                  + LimitBreach.message(Limit.FINDINGS, limits, "findings")));
    }
    return Collections.unmodifiableList(sorted);
  }
}

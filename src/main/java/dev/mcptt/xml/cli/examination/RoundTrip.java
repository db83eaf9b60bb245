package dev.mcptt.xml.cli.examination;

import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.tree.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/**
 * Compares the XML that went in with the XML that came out, both as parsed and neither normalised.
 * It keeps a 64-bit hash of each statement and parses again to describe a difference, so that only
 * one tree is in memory at a time.
 */
final class RoundTrip {
  private static final int MOST_REPORTED = 20;
  private static final Set<String> REARRANGING =
      Set.of(Code.SCHEMA_MISPLACED.id, Code.SCHEMA_REPEATED.id, Code.LIMIT_FINDINGS.id);

  private final boolean rearranged;

  private record Difference(
      long subject, String words, String value, int line, int column, String path) {}

  private RoundTrip(boolean rearranged) {
    this.rearranged = rearranged;
  }

  /**
   * Where a finding says that something was moved or merged, a value may turn up elsewhere under
   * its name.
   */
  static List<Finding> compare(
      Supplier<Tree> before, Supplier<Tree> after, List<Finding> findings) {
    RoundTrip trip =
        new RoundTrip(findings.stream().anyMatch(finding -> REARRANGING.contains(finding.code())));
    long[] said = trip.hashes(before.get());
    long[] written = trip.hashes(after.get());
    return Arrays.equals(said, written)
        ? List.of()
        : report(trip.missing(before.get(), written, false), trip.missing(after.get(), said, true));
  }

  private long hash(Statements.Statement statement) {
    return rearranged ? statement.anywhere() : statement.inPlace();
  }

  private long[] hashes(Tree tree) {
    LongStream.Builder hashes = LongStream.builder();
    Statements.forEach(tree, statement -> hashes.add(hash(statement)));
    return hashes.build().sorted().toArray();
  }

  private List<Difference> missing(Tree tree, long[] other, boolean isOutput) {
    List<Difference> missing = new ArrayList<>();
    Statements.forEach(
        tree,
        statement -> {
          Node node = statement.node();
          boolean isText = statement.attribute().isEmpty();
          boolean madeToHoldAMove =
              isOutput
                  && rearranged
                  && isText
                  && statement.meaning().isEmpty()
                  && !node.children.isEmpty();
          if (missing.size() < MOST_REPORTED
              && !madeToHoldAMove
              && !statement.implied()
              && Arrays.binarySearch(other, hash(statement)) < 0) {
            missing.add(
                new Difference(
                    statement.subject(),
                    (isText ? "" : "the attribute " + Words.quote(statement.attribute()) + " of ")
                        + Words.tag(node),
                    isText && statement.meaning().isEmpty()
                        ? "an element without text"
                        : Words.quote(node, statement.meaning()),
                    isOutput ? 0 : node.line,
                    isOutput ? 0 : node.column,
                    Words.path(node)));
          }
        });
    return missing;
  }

  private static List<Finding> report(List<Difference> lost, List<Difference> added) {
    List<Finding> findings = new ArrayList<>();
    for (Difference gone : lost) {
      Difference instead =
          added.stream().filter(other -> other.subject == gone.subject).findFirst().orElse(null);
      added.remove(instead);
      findings.add(
          finding(
              gone,
              "went in as "
                  + gone.value
                  + (instead == null
                      ? " and did not come out"
                      : instead.value.equals(gone.value) && !instead.path.equals(gone.path)
                          ? " and came out at " + instead.path
                          : " and came out as " + instead.value)));
    }
    added.forEach(
        extra -> findings.add(finding(extra, "came out as " + extra.value + " and did not go in")));
    return findings;
  }

  private static Finding finding(Difference difference, String what) {
    return Code.XML_ROUND_TRIP.at(
        Grade.UNREADABLE,
        difference.line,
        difference.column,
        difference.path,
        "the round trip changed the body: "
            + difference.words
            + " "
            + what
            + "; that is a fault of mcptt-xml");
  }
}

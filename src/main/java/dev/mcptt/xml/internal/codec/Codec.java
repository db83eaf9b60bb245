package dev.mcptt.xml.internal.codec;

import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.io.Layout;
import dev.mcptt.xml.internal.io.TreeReader;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.limit.Limits;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;

/** The settings of a codec, and what they do to a tree. Protection needs no bound objects. */
public record Codec(
    Limits limits, boolean strict, OptionalInt release, Layout layout, TreeReader reader) {
  /** Normalises a parsed tree; in strict mode, any error throws. */
  public void accept(Tree tree, Findings findings) {
    tree.normalise(findings);
    if (strict) {
      tree.validate(findings, release);
      throwFirstError(findings.list());
    }
  }

  /** Writes a normalised tree; in strict mode, any error throws. */
  public byte[] write(Tree tree) {
    if (strict) {
      throwFirstError(validate(findings -> reparsed(tree, findings)));
    }
    return tree.write(layout, limits);
  }

  /** The tree with the lines and columns of its indented encoding. */
  public Tree reparsed(Tree tree, Findings findings) {
    return Tree.parse(
        reader, tree.write(new Layout(true, false), limits), tree.kind().mediaType(), findings);
  }

  /** Validates what the function parses, and returns a refusal as a finding. */
  public List<Finding> validate(Function<Findings, Tree> parse) {
    Findings findings = Findings.forReading(limits);
    try {
      Tree tree = parse.apply(findings);
      tree.normalise(findings);
      tree.validate(findings, release);
    } catch (McpttXmlException refused) {
      findings.add(refused.finding());
    }
    return findings.list();
  }

  private static void throwFirstError(List<Finding> findings) {
    for (Finding finding : findings) {
      if (finding.isError()) {
        throw new McpttXmlException(finding);
      }
    }
  }
}

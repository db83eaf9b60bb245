package dev.mcptt.xml.internal.report;

import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;

/** Words a refusal so that it names the limit and how to raise it. */
public final class LimitBreach {
  private LimitBreach() {}

  public static McpttXmlException of(
      Limit limit, Limits limits, String what, int line, int column) {
    return Code.valueOf("LIMIT_" + limit.name())
        .refusal(line, column, message(limit, limits, what));
  }

  public static McpttXmlException of(Limit limit, Limits limits, String what) {
    return of(limit, limits, what, 0, 0);
  }

  public static boolean is(Finding finding) {
    return finding.code().startsWith("limit.");
  }

  public static void checkSize(long size, Limits limits) {
    if (size > limits.get(Limit.BYTES)) {
      throw of(Limit.BYTES, limits, "bytes in the body");
    }
  }

  static String message(Limit limit, Limits limits, String what) {
    return "more than "
        + limits.get(limit)
        + " "
        + what
        + "; raise it with McpttXml.builder().limit(Limit."
        + limit
        + ", n) or --limit "
        + limit.id()
        + "=N";
  }
}

package dev.mcptt.xml.internal.mime;

import dev.mcptt.xml.internal.report.LimitBreach;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;

/**
 * What is left of the limits for one body. A body inside a URI has a share of its container's, so
 * that many compressed ones, or one inside another, cannot multiply them.
 *
 * @param nesting how many containers are around the body
 * @param bytes how large it may become once it is decompressed
 */
public record Allowance(Limits limits, int nesting, int bytes) {
  static Allowance whole(Limits limits) {
    return new Allowance(limits, 0, limits.get(Limit.BYTES));
  }

  /** For a URI of some length in a body of some size and depth. */
  Allowance share(int length, long size, int depth) {
    if (nesting + depth >= limits.get(Limit.NESTING)) {
      throw LimitBreach.of(Limit.NESTING, limits, "levels of multiparts, messages and URIs");
    }
    return new Allowance(
        limits, nesting + depth + 1, (int) ((long) bytes * length / Math.max(size, length)));
  }
}

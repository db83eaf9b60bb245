package dev.mcptt.xml;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.finding.Finding;
import java.util.List;

/**
 * A body, and what was wrong with the input that it came from.
 *
 * @param <T> the class of the body
 * @param body the body, readable wherever no finding says otherwise
 * @param findings in the order of the input
 */
public record Decoded<T extends Body>(T body, List<Finding> findings) {
  /** Tells whether any finding is an error, tolerated or not. */
  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::isError);
  }
}

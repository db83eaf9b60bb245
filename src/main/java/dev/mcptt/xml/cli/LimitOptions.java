package dev.mcptt.xml.cli;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.limit.Limit;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The option that changes limits. */
final class LimitOptions {
  @Option(
      names = "--limit",
      paramLabel = "NAME=N",
      description =
          "Changes a limit: bytes, depth, attributes, namespaces, namespace-length, name-length, names, number-length, findings, parts, nesting or signatures.")
  private Map<String, Integer> changed = new LinkedHashMap<>();

  McpttXml.Builder codec() {
    McpttXml.Builder builder = McpttXml.builder().indent(true);
    changed.forEach(
        (name, value) ->
            builder.limit(
                Arrays.stream(Limit.values())
                    .filter(limit -> limit.id().equals(name))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new IllegalArgumentException(
                                "there is no limit "
                                    + Words.quote(name)
                                    + "; there are "
                                    + Arrays.stream(Limit.values()).map(Limit::id).toList())),
                value));
    return builder;
  }
}

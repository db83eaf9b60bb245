package dev.mcptt.xml.internal.io;

import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.exc.WstxUnexpectedCharException;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.LimitBreach;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.secrecy.Secrets;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import java.util.Comparator;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Puts the parser's complaints into words that name the cause. */
final class ParseErrors {
  private ParseErrors() {}

  static McpttXmlException explain(
      XMLStreamException problem, Characters document, @Nullable Node open, Limits limits) {
    Location at = problem.getLocation();
    int line =
        at != null
            ? Math.max(1, at.getLineNumber()) + document.linesBefore()
            : open == null ? 1 : open.line;
    int column = at != null ? Math.max(1, at.getColumnNumber()) : 1;
    String said = String.valueOf(problem.getMessage()).lines().findFirst().orElse("");
    if (said.startsWith("Attribute limit")) {
      return mostlyDeclarations(document)
          ? LimitBreach.of(
              Limit.NAMESPACES, limits, "namespace declarations on one element", line, column)
          : LimitBreach.of(Limit.ATTRIBUTES, limits, "attributes on one element", line, column);
    }
    if (problem instanceof WstxEOFException) {
      return Code.XML_TRUNCATED.refusal(
          line,
          column,
          "the body is cut off "
              + (open == null ? "before its root element is complete" : "inside " + Words.tag(open))
              + "; check the Content-Length and the copy (XML 1.0 2.1)");
    }
    String start =
        new String(
                document.chars(), document.start(), Math.min(64, document.end() - document.start()))
            .strip();
    String cause;
    if (!start.startsWith("<")) {
      cause =
          "it does not start with '<'"
              + (start.startsWith("&lt;") ? "; its markup was escaped once too often" : "");
    } else if (problem instanceof WstxUnexpectedCharException odd
        && "\u201C\u201D\u201E\u2018\u2019".indexOf(odd.getChar()) >= 0) {
      cause = "a typographic quotation mark stands where a straight one belongs";
    } else if (open != null && Secrets.isSecret(open)) {
      cause = "the content of " + Words.tag(open) + " is broken (it is secret, so it is not shown)";
    } else {
      cause = Words.printable(said.length() > 240 ? said.substring(0, 240) + "..." : said);
      if (said.contains("semi-colon")
          || said.contains("missing name")
          || said.contains("general entity")) {
        cause += "; write a literal & as &amp;";
      }
    }
    return Code.XML_MALFORMED.refusal(
        line, column, "the body is not well-formed XML: " + cause + " (XML 1.0 2.1)");
  }

  /**
   * Woodstox has one limit for both, so the tag with the most equals signs has to tell which it
   * was.
   */
  private static boolean mostlyDeclarations(Characters document) {
    String crowded =
        Pattern.compile("<")
            .splitAsStream(document.toString())
            .max(Comparator.comparingLong(tag -> tag.chars().filter(c -> c == '=').count()))
            .orElse("");
    return 2 * Pattern.compile("xmlns:").matcher(crowded).results().count()
        > crowded.chars().filter(c -> c == '=').count();
  }
}

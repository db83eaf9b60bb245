package dev.mcptt.xml.testing;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Masking;
import dev.mcptt.xml.finding.Finding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.builder.Input;
import org.xmlunit.diff.Comparison;
import org.xmlunit.diff.ComparisonType;
import org.xmlunit.diff.DefaultNodeMatcher;
import org.xmlunit.diff.Diff;
import org.xmlunit.diff.Difference;
import org.xmlunit.diff.ElementSelectors;

/** Assertions on bodies, for any test framework. They need {@code org.xmlunit:xmlunit-core}. */
public final class McpttAssertions {
  private static final McpttXml XML = McpttXml.create();
  private static final int MOST_LISTED = 10;

  private McpttAssertions() {}

  /** Fails if a body has an error by its schema or by the prose. Warnings pass. */
  public static void assertConforms(byte[] body) {
    failOnErrors(XML.validate(body));
  }

  /** Fails if a body, as text, has an error. */
  public static void assertConforms(String body) {
    failOnErrors(XML.validate(body));
  }

  /** Fails if a body would be written with an error. */
  public static void assertConforms(Body body) {
    failOnErrors(XML.validate(body));
  }

  private static void failOnErrors(List<Finding> findings) {
    fail(
        "the body does not conform:",
        findings.stream()
            .filter(Finding::isError)
            .map(finding -> finding.path() + ": " + finding)
            .toList());
  }

  /**
   * Fails unless two bodies say the same, whatever their order, prefixes, wrappers, layout and
   * encoding. Order counts only among elements of one name and among the members of a resource
   * list.
   */
  public static void assertSameContent(byte[] expected, byte[] actual) {
    assertSameContent(XML.decode(expected).body(), XML.decode(actual).body());
  }

  /** Fails unless two bodies, as text, say the same. */
  public static void assertSameContent(String expected, String actual) {
    assertSameContent(XML.decode(expected).body(), XML.decode(actual).body());
  }

  /**
   * Fails unless two bodies say the same. The failure names each path and both values, but no
   * access token.
   */
  public static void assertSameContent(Body expected, Body actual) {
    if (expected.equals(actual)) {
      return;
    }
    byte[] control = XML.encode(expected);
    byte[] test = XML.encode(actual);
    Diff diff =
        DiffBuilder.compare(Input.fromByteArray(control))
            .withTest(Input.fromByteArray(test))
            .withNodeMatcher(new DefaultNodeMatcher(ElementSelectors.byName))
            .checkForSimilar()
            .build();
    List<String> differences = new ArrayList<>();
    for (Difference difference : diff.getDifferences()) {
      // A missing or extra child is reported on its own.
      ComparisonType type = difference.getComparison().getType();
      if (type != ComparisonType.CHILD_NODELIST_LENGTH
          && type != ComparisonType.ELEMENT_NUM_ATTRIBUTES) {
        differences.add(describe(difference.getComparison()));
      }
    }
    // XMLUnit takes another order of children for similar; only the members of a resource list can
    // differ so.
    if (differences.isEmpty()
        && expected.kind() == BodyKind.RESOURCE_LISTS
        && !Arrays.equals(control, test)) {
      DiffBuilder.compare(Input.fromByteArray(control))
          .withTest(Input.fromByteArray(test))
          .checkForSimilar()
          .build()
          .getDifferences()
          .forEach(difference -> differences.add(describe(difference.getComparison())));
    }
    fail("the bodies differ:", differences);
  }

  private static String describe(Comparison comparison) {
    Comparison.Detail expected = comparison.getControlDetails();
    Comparison.Detail actual = comparison.getTestDetails();
    String path =
        expected.getXPath() == null
                || (actual.getXPath() != null
                    && actual.getXPath().length() > expected.getXPath().length())
            ? actual.getXPath()
            : expected.getXPath();
    boolean secret = Masking.isSecret(String.valueOf(path));
    return String.valueOf(path).replace("[1]", "").replace("/text()", "")
        + ": expected "
        + value(comparison, expected, secret)
        + " but was "
        + value(comparison, actual, secret);
  }

  private static String value(Comparison comparison, Comparison.Detail detail, boolean secret) {
    if (detail.getValue() == null) {
      return "nothing";
    }
    Object value = detail.getValue();
    if (comparison.getType() == ComparisonType.CHILD_LOOKUP) {
      value = detail.getTarget().getTextContent();
    }
    if (comparison.getType() == ComparisonType.ATTR_NAME_LOOKUP
        && value instanceof QName name
        && detail.getTarget() instanceof Element element) {
      value =
          element.getAttributeNS(
              name.getNamespaceURI().isEmpty() ? null : name.getNamespaceURI(),
              name.getLocalPart());
    }
    boolean hidden =
        secret
            || (comparison.getType() == ComparisonType.CHILD_LOOKUP
                && holdsSecret(detail.getTarget()));
    return hidden ? "a hidden value" : "\"" + Masking.masked(String.valueOf(value)) + "\"";
  }

  private static boolean holdsSecret(org.w3c.dom.Node node) {
    NodeList children = node.getChildNodes();
    return Masking.isSecret(node.getNodeName())
        || IntStream.range(0, children.getLength()).anyMatch(i -> holdsSecret(children.item(i)));
  }

  private static void fail(String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      throw new AssertionError(
          heading
              + lines.stream()
                  .limit(MOST_LISTED)
                  .map(line -> "\n  " + line)
                  .collect(Collectors.joining())
              + (lines.size() > MOST_LISTED
                  ? "\n  and " + (lines.size() - MOST_LISTED) + " more"
                  : ""));
    }
  }
}

package dev.mcptt.xml.finding;

/**
 * A value was asked for that is still encrypted, does not fit its type, is given twice or is
 * required and missing. The rest of the body stays readable.
 */
public final class UnreadableValueException extends McpttXmlException {
  private static final long serialVersionUID = 1;

  /** Creates an exception whose finding names the element and the reason. */
  public UnreadableValueException(Finding finding) {
    super(finding);
  }
}

package dev.mcptt.xml.finding;

/** An input was refused, or a value could not be read or written. The finding says why. */
public class McpttXmlException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The cause of the refusal. */
  private final Finding finding;

  /** Creates an exception whose message is the finding. */
  public McpttXmlException(Finding finding) {
    super(finding.toString());
    this.finding = finding;
  }

  /** Returns the cause of the refusal. */
  public Finding finding() {
    return finding;
  }
}

package dev.mcptt.xml.cli.examination;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.cli.input.Copy;
import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Keeps what a log, a capture or a template did to a message from being laid at the peer's door.
 */
public final class Allowances {
  private static final Set<String> OF_A_CUT =
      Set.of(
          Code.MIME_CONTENT_LENGTH.id,
          Code.MIME_UNCLOSED.id,
          Code.MIME_MALFORMED.id,
          Code.PROTECTION_UNSIGNED.id);
  private static final Set<String> OF_CHANGED_OCTETS =
      Set.of(Code.PROTECTION_INTEGRITY.id, Code.MIME_ENCODING.id);
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?<!<!|CDATA)\\[[A-Za-z_$][^\\[\\]<>:]*+]");

  private static final Pattern WHOLE_LINE = Pattern.compile("(?m)^" + PLACEHOLDER + "$");

  private Allowances() {}

  /** The findings about a whole message, after those of its reader. */
  static List<Finding> ofMessage(Copy copy, List<Finding> findings) {
    return Stream.concat(
            copy.findings().stream(),
            findings.stream()
                .filter(
                    finding ->
                        copy.keepsLength() || !finding.code().equals(Code.MIME_CONTENT_LENGTH.id))
                .filter(finding -> copy.isWhole() || !OF_A_CUT.contains(finding.code()))
                .map(finding -> withCause(copy, finding)))
        .toList();
  }

  /**
   * What digests say without a key. A log that may have changed a sound message must not fail it,
   * since nobody asked for it to be verified.
   */
  static List<Finding> ofDigests(Copy copy, SipMessage message, List<Finding> findings) {
    if (!copy.isWhole() || copy.medium() == Copy.Medium.SCENARIO) {
      return List.of();
    }
    boolean lengthFits =
        message.header("Content-Length").isPresent() && message.findings().isEmpty();
    boolean isFaithful =
        copy.keepsLength()
            && copy.findings().isEmpty()
            && (copy.changes().isEmpty()
                || (lengthFits && copy.changes().equals(List.of(Copy.LINE_ENDS))));
    return findings.stream()
        .map(
            finding ->
                isFaithful || !OF_CHANGED_OCTETS.contains(finding.code())
                    ? finding
                    : InputCode.ALTERED.warning(
                        finding.line(),
                        1,
                        "this copy of the message is not exact, which may explain the following, so check the capture: "
                            + finding.message()))
        .toList();
  }

  /** Two parts may differ only in how SIPp is told to fill them in. */
  static List<Finding> ofParts(Copy copy, SipMessage message, List<Finding> findings) {
    boolean isOpen = copy.medium() == Copy.Medium.SCENARIO && hasPlaceholderLine(message);
    return findings.stream()
        .filter(finding -> !isOpen || !finding.code().equals(Code.MIME_AMBIGUOUS.id))
        .toList();
  }

  /** What seems missing may be past a cut, or be what SIPp fills in. */
  static List<Finding> ofProcedure(Copy copy, SipMessage message, List<Finding> findings) {
    boolean isOpen =
        copy.medium() == Copy.Medium.SCENARIO
            && (message.header("To").orElse("[").matches("\\[.*|.*[>\\]]\\[[^\\]]*]")
                || hasPlaceholderLine(message));
    return copy.isWhole() && !isOpen ? findings : List.of();
  }

  private static boolean hasPlaceholderLine(SipMessage message) {
    return WHOLE_LINE.matcher(new String(message.bytes(), UTF_8)).find();
  }

  /** The findings about one part, with the lines of its message. */
  static List<Finding> ofPart(Copy copy, Part part, boolean decoded, List<Finding> findings) {
    if (!copy.isWhole() && !decoded) {
      return findings.stream().filter(finding -> finding.code().startsWith("limit.")).toList();
    }
    return copy.medium() == Copy.Medium.SCENARIO
        ? withPlaceholders(part, decoded, findings)
        : findings.stream().map(finding -> withCause(copy, finding)).toList();
  }

  /** It stays an error, because nothing shows that the message was sound before. */
  public static Finding withCause(Copy copy, Finding finding) {
    if (copy.changes().isEmpty() || !OF_CHANGED_OCTETS.contains(finding.code())) {
      return finding;
    }
    return InputCode.ALTERED.error(
        finding.line(),
        "this copy of the message may have "
            + String.join(" and ", copy.changes())
            + ", which would explain the following, so check the capture: "
            + finding.message());
  }

  private static List<Finding> withPlaceholders(
      Part part, boolean decoded, List<Finding> findings) {
    List<Finding> kept = new ArrayList<>(findings);
    List<Finding> warnings = new ArrayList<>();
    String content = new String(part.content(), UTF_8);
    if (!decoded && PLACEHOLDER.matcher(content.strip()).matches()) {
      kept.clear();
    }
    int number = part.line();
    for (String line : content.lines().toList()) {
      for (Matcher found = PLACEHOLDER.matcher(line); found.find(); ) {
        // A message quotes only the start of a long value, or none of a secret one.
        String name = found.group();
        int tag = line.lastIndexOf('<', found.start()) + 1;
        int at = number;
        kept.removeIf(
            finding ->
                decoded && (finding.message().contains(name) || isAboutValueAt(finding, at, tag)));
        warnings.add(
            InputCode.PLACEHOLDER.warning(
                number,
                found.start() + 1,
                "SIPp fills in "
                    + Words.quote(name)
                    + " when it runs, so this value was not checked"));
      }
      number++;
    }
    kept.addAll(warnings);
    return kept;
  }

  private static boolean isAboutValueAt(Finding finding, int line, int column) {
    return finding.code().equals(Code.SCHEMA_INVALID_VALUE.id)
        && finding.line() == line
        && finding.column() == column
        && !finding.path().contains("@");
  }
}

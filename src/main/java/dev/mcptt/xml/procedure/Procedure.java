package dev.mcptt.xml.procedure;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The procedure of TS 24.379 that a SIP request belongs to, with what the request lacks for it or
 * must not have. Immutable.
 *
 * <p>A message rarely shows which hop it is on, so a finding is only for what is wrong on every hop
 * that it could be on. What is encrypted or cannot be read is never taken for missing. Faults of
 * the bodies themselves are found by {@link dev.mcptt.xml.McpttXml#validate}.
 */
public final class Procedure {
  private final String name;
  private final String clause;
  private final List<Finding> findings;

  private Procedure(Table.Recognition row, Request request) {
    name = row.name();
    clause = row.clause();
    Map<String, Finding> bySubject = new LinkedHashMap<>();
    Table.REQUIREMENTS.forEach(each -> each.check(row.name(), request, bySubject));
    findings = List.copyOf(bySubject.values());
  }

  /**
   * Returns the procedure of a request. There is none for a response, for a request of another
   * service or of a procedure that is not covered, or if too little of it can be read to tell.
   */
  public static Optional<Procedure> of(SipMessage message) {
    try {
      return of(message, requireNonNull(message, "message").body());
    } catch (McpttXmlException cannotBeSplit) {
      return Optional.empty();
    }
  }

  /**
   * Returns the procedure of a request that is taken to have another body, such as the one that
   * {@code Protection.unprotect} made of its own.
   */
  public static Optional<Procedure> of(SipMessage message, SipBody body) {
    Request request = new Request(requireNonNull(message, "message"), requireNonNull(body, "body"));
    return Table.PROCEDURES.stream()
        .filter(row -> row.signs().in(request, null) == Truth.YES)
        .findFirst()
        .map(row -> new Procedure(row, request));
  }

  /** Returns its name, such as {@code prearranged group call}. */
  public String name() {
    return name;
  }

  /**
   * Returns the clause of TS 24.379 that describes it, such as {@code 10.1.1}. Each finding names
   * the clause of its own requirement.
   */
  public String clause() {
    return clause;
  }

  /**
   * Returns what is missing or forbidden. Each is a warning on the message's first line, with the
   * code {@code procedure.missing-header}, {@code procedure.missing-body}, {@code
   * procedure.missing-value} or {@code procedure.forbidden}.
   */
  public List<Finding> findings() {
    return findings;
  }

  /** Returns the name and the clause, as in {@code chat group call (TS 24.379 10.1.2)}. */
  @Override
  public String toString() {
    return name + " (TS 24.379 " + clause + ")";
  }
}

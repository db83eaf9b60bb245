package dev.mcptt.xml.cli.call;

import dev.mcptt.xml.cli.examination.Examined;
import dev.mcptt.xml.cli.examination.Ruling;
import dev.mcptt.xml.cli.examination.Tally;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Copy;
import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.cli.report.Parties;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.sip.SipMessage;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Places each message in its call, and rules on each finding: whose it is, and whether it counts.
 */
public final class Judge implements UnaryOperator<Examined> {
  private final Legs legs;
  private final Authors authors = new Authors();
  private final Policy policy;

  /**
   * @param tellsChanges whether the reports show what each hop changed
   */
  public Judge(Policy policy, boolean tellsChanges) {
    this.policy = policy;
    this.legs = new Legs(tellsChanges);
  }

  @Override
  public Examined apply(Examined alone) {
    SipMessage message = alone.unit().message();
    // A scenario is what one side will send, with placeholders for all that would join it.
    Envelope envelope =
        message == null || alone.unit().copy().medium() == Copy.Medium.SCENARIO
            ? null
            : Envelope.of(alone.unit(), message);
    Examined examined =
        message == null || envelope == null ? alone : legs.add(alone, message, envelope);
    policy.meet(Parties.sender(examined.unit()));
    boolean staysEncrypted =
        examined.verdicts().stream().anyMatch(verdict -> verdict.sealed().values() > 0);
    return new Examined(
        examined.unit(),
        examined.verdicts().stream()
            .map(
                verdict ->
                    verdict.findings().isEmpty()
                        ? verdict
                        : verdict.with(rulings(examined.unit(), envelope, verdict, staysEncrypted)))
            .toList());
  }

  private Map<Finding, Ruling> rulings(
      Unit unit, @Nullable Envelope envelope, Verdict verdict, boolean staysEncrypted) {
    SipMessage message = unit.message();
    String sender = Parties.sender(unit);
    Authors.Author own =
        envelope == null || envelope.callId().isEmpty()
            ? null
            : new Authors.Author(sender, envelope);
    String content = message == null || own == null ? "" : Authors.content(message, verdict);
    Map<Finding, Ruling> rulings = new HashMap<>();
    for (Finding finding : verdict.findings()) {
      String name = sender;
      String place = "";
      // What is wrong with a copy, or kept it from being checked, holds for each copy.
      if (own != null && !InputCode.isOne(finding) && !Tally.isUnchecked(finding)) {
        Authors.Author author = authors.of(own, unit.context().call(), content, finding);
        name = author.name();
        place = author.isSender(own) ? "" : author.message().placeFrom(own.message());
      }
      rulings.put(
          finding,
          new Ruling(
              policy.waives(verdict, finding, name, staysEncrypted),
              policy.fails(finding, name),
              place.isEmpty() ? "" : name,
              place));
    }
    return rulings;
  }
}

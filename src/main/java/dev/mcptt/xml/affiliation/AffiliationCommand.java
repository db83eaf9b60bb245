package dev.mcptt.xml.affiliation;

import dev.mcptt.xml.bind.affiliation.CommandListDocument;
import dev.mcptt.xml.body.BodyKind;
import java.util.List;

/** Asks a client to affiliate to groups or de-affiliate from them (TS 24.379 F.4). */
public final class AffiliationCommand extends AffiliationBody<AffiliationCommand> {
  private AffiliationCommand(CommandListDocument bound) {
    super(BodyKind.AFFILIATION_COMMAND, bound, AffiliationCommand::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static AffiliationCommand of(CommandListDocument bound) {
    return new AffiliationCommand(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static AffiliationCommand create() {
    return of(new CommandListDocument());
  }

  /** Returns the command to affiliate to groups. */
  public static AffiliationCommand affiliate(String... groups) {
    return create().setAll(AFFILIATE, List.of(groups));
  }

  /** Returns the command to de-affiliate from groups. */
  public static AffiliationCommand deAffiliate(String... groups) {
    return create().setAll(DE_AFFILIATE, List.of(groups));
  }
}

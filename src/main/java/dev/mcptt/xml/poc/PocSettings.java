package dev.mcptt.xml.poc;

import dev.mcptt.xml.bind.poc.Entity;
import dev.mcptt.xml.bind.poc.PocSettingsDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import java.util.List;
import java.util.Optional;

/** The settings of a user's clients (RFC 4354, TS 24.379 7.4.1). Its keys are in {@link Poc}. */
public final class PocSettings extends BoundBody<PocSettingsDocument, PocSettings> {
  private PocSettings(PocSettingsDocument bound) {
    super(BodyKind.POC_SETTINGS, bound, PocSettings::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static PocSettings of(PocSettingsDocument bound) {
    return new PocSettings(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static PocSettings create() {
    return of(new PocSettingsDocument());
  }

  /** Returns the settings of one client; {@code edit(Poc.ENTITY)} gives its other values. */
  public static PocSettings ofClient(String clientId, AnswerMode mode) {
    PocSettings settings = create();
    settings.edit(Poc.ENTITY).set(Poc.CLIENT_ID, clientId).set(Poc.ANSWER_MODE, mode);
    return settings;
  }

  /** Returns the settings of each client. */
  public List<Section<Entity>> clients() {
    return getAll(Poc.ENTITY);
  }

  /** Returns the settings of one client, and throws if they are given twice. */
  public Optional<Section<Entity>> client(String clientId) {
    return clients().stream()
        .filter(client -> client.require(Poc.CLIENT_ID).equals(clientId))
        .reduce(
            (first, second) -> {
              throw Code.RULE_ENTITY_ID.unreadable(
                  "/poc-settings/entity", "occurs twice for " + Words.quote(clientId));
            });
  }
}

package dev.mcptt.xml.ueinit;

import dev.mcptt.xml.bind.ueinit.UeInitDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;

/** What a device needs at its start (TS 24.484 7.2). Its keys are in {@link InitialSettings}. */
public final class UeInitConfig extends BoundBody<UeInitDocument, UeInitConfig> {

  private UeInitConfig(UeInitDocument bound) {
    super(BodyKind.MCPTT_UE_INIT_CONFIG, bound, UeInitConfig::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static UeInitConfig of(UeInitDocument bound) {
    return new UeInitConfig(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static UeInitConfig create() {
    return of(new UeInitDocument());
  }
}

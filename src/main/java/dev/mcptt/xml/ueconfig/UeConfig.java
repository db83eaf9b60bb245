package dev.mcptt.xml.ueconfig;

import dev.mcptt.xml.bind.ueconfig.UeConfigDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;

/** The limits of a device (TS 24.484 8.2). Its keys are in {@link UeSettings}. */
public final class UeConfig extends BoundBody<UeConfigDocument, UeConfig> {

  private UeConfig(UeConfigDocument bound) {
    super(BodyKind.MCPTT_UE_CONFIG, bound, UeConfig::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static UeConfig of(UeConfigDocument bound) {
    return new UeConfig(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static UeConfig create() {
    return of(new UeConfigDocument());
  }
}

package dev.mcptt.xml.cli.report;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.info.ServiceInfo;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.location.LocationBody;
import dev.mcptt.xml.value.Service;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What a message says about an emergency. */
public enum Signal {
  EMERGENCY("emergency"),
  ALERT("alert"),
  PERIL("imminent peril"),
  UNKNOWN("emergency unknown"),
  EMERGENCY_OFF("emergency off"),
  ALERT_OFF("alert off"),
  PERIL_OFF("imminent peril off");

  public final String words;

  Signal(String words) {
    this.words = words;
  }

  public boolean isRaised() {
    return compareTo(UNKNOWN) < 0;
  }

  /** A flag that is encrypted or unreadable, or may be in what was not read, is unknown. */
  public static Set<Signal> of(List<Verdict> verdicts) {
    Set<Signal> signals = EnumSet.noneOf(Signal.class);
    for (Verdict verdict : verdicts) {
      if (verdict.body() instanceof ServiceInfo info) {
        EMERGENCY.addIf(info::isEmergency, signals);
        ALERT.addIf(info::isAlert, signals);
        PERIL.addIf(info::isImminentPeril, signals);
        EMERGENCY_OFF.addIf(info::cancelsEmergency, signals);
        ALERT_OFF.addIf(info::cancelsAlert, signals);
        PERIL_OFF.addIf(info::cancelsImminentPeril, signals);
      } else if (verdict.body() instanceof LocationBody<?> location) {
        EMERGENCY.addIf(location::isEmergency, signals);
      } else if (verdict.isBody() && !verdict.decoded() && mayHaveFlags(verdict.kind())) {
        signals.add(UNKNOWN);
      }
      if (verdict.findings().stream().anyMatch(found -> mayHideBody(found) || mayBeFlag(found))) {
        signals.add(UNKNOWN);
      }
    }
    return signals;
  }

  private void addIf(BooleanSupplier flag, Set<Signal> signals) {
    try {
      if (flag.getAsBoolean()) {
        signals.add(this);
      }
    } catch (UnreadableValueException encryptedOrUnfit) {
      signals.add(UNKNOWN);
    }
  }

  private static boolean mayHaveFlags(@Nullable BodyKind kind) {
    return kind == null
        || kind.id().endsWith("location-info")
        || Arrays.stream(Service.values())
            .anyMatch(service -> kind.id().equals(service.id() + "-info"));
  }

  /** An unknown element that is named much as a flag is may be one that was misspelt. */
  private static boolean mayBeFlag(Finding finding) {
    return finding.code().equals(Code.SCHEMA_UNKNOWN_ELEMENT.id)
        && finding.path().matches("(?i).*/[^/]*(?:emergency|alert|peril).?ind");
  }

  /** Tells whether a finding means that a body may be there that was not read. */
  public static boolean mayHideBody(Finding finding) {
    return InputCode.isUnchecked(finding)
        || finding.code().equals(Code.MIME_NOT_CHECKED.id)
        || (finding.isError()
            && !finding.tolerated()
            && (finding.code().startsWith("mime.") || finding.code().startsWith("limit.")));
  }
}

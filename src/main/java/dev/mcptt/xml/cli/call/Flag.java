package dev.mcptt.xml.cli.call;

import dev.mcptt.xml.info.ServiceInfo;

/** A flag that no hop may lose. */
enum Flag {
  EMERGENCY("emergency-ind"),
  ALERT("alert-ind"),
  PERIL("imminentperil-ind");

  final String element;

  Flag(String element) {
    this.element = element;
  }

  /** Throws if it is encrypted or unreadable. */
  boolean isRaisedIn(ServiceInfo info) {
    return switch (this) {
      case EMERGENCY -> info.isEmergency();
      case ALERT -> info.isAlert();
      case PERIL -> info.isImminentPeril();
    };
  }
}

package dev.mcptt.xml.conference;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** How a device stands in the call. */
public final class EndpointStatus extends OpenEnum {
  /** {@code pending}. */
  public static final EndpointStatus PENDING = new EndpointStatus("pending");

  /** {@code dialing-out}. */
  public static final EndpointStatus DIALING_OUT = new EndpointStatus("dialing-out");

  /** {@code dialing-in}. */
  public static final EndpointStatus DIALING_IN = new EndpointStatus("dialing-in");

  /** {@code alerting}. */
  public static final EndpointStatus ALERTING = new EndpointStatus("alerting");

  /** {@code on-hold}. */
  public static final EndpointStatus ON_HOLD = new EndpointStatus("on-hold");

  /** {@code connected}. */
  public static final EndpointStatus CONNECTED = new EndpointStatus("connected");

  /** {@code muted-via-focus}. */
  public static final EndpointStatus MUTED_VIA_FOCUS = new EndpointStatus("muted-via-focus");

  /** {@code disconnecting}. */
  public static final EndpointStatus DISCONNECTING = new EndpointStatus("disconnecting");

  /** {@code disconnected}. */
  public static final EndpointStatus DISCONNECTED = new EndpointStatus("disconnected");

  static final ValueType<EndpointStatus> TYPE =
      ValueType.of(EndpointStatus::of, EndpointStatus::text);

  private EndpointStatus(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static EndpointStatus of(String text) {
    return among(EndpointStatus.class, text, EndpointStatus::new);
  }
}

package dev.mcptt.xml.lists;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** Whether the other recipients may learn of an entry (RFC 5364). */
public final class CopyControl extends OpenEnum {
  /** {@code to}. */
  public static final CopyControl TO = new CopyControl("to");

  /** {@code cc}. */
  public static final CopyControl CC = new CopyControl("cc");

  /** {@code bcc}. */
  public static final CopyControl BCC = new CopyControl("bcc");

  static final ValueType<CopyControl> TYPE = ValueType.of(CopyControl::of, CopyControl::text);

  private CopyControl(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static CopyControl of(String text) {
    return among(CopyControl.class, text, CopyControl::new);
  }
}

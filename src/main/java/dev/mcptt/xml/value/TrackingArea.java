package dev.mcptt.xml.value;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * An LTE tracking area.
 *
 * @param plmn its network
 * @param tac its 16-bit number in that network
 */
public record TrackingArea(Plmn plmn, int tac) {
  private static final int BITS = 16;
  private static final Pattern FORM = Pattern.compile("[0-9]{6}[01]{16}");

  /** Checks the range. */
  public TrackingArea {
    requireNonNull(plmn);
    Checks.range("a TAC number", tac, 0, (1L << BITS) - 1);
  }

  /** Parses the text of a location body: 6 decimal and 16 binary digits. */
  public static TrackingArea ofCode(String code) {
    Checks.form(code, FORM, "6 decimal and 16 binary digits");
    return new TrackingArea(
        Plmn.ofCode(code.substring(0, 6)), Integer.parseInt(code.substring(6), 2));
  }

  /** Returns the text of a location body. */
  public String code() {
    return plmn.code() + Checks.bits(tac, BITS);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%s TAC 0x%X", plmn, tac);
  }
}

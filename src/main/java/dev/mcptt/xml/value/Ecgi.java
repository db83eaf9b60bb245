package dev.mcptt.xml.value;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * An LTE cell.
 *
 * @param plmn its network
 * @param cellId its 28-bit number in that network
 */
public record Ecgi(Plmn plmn, int cellId) {
  private static final int BITS = 28;
  private static final Pattern FORM = Pattern.compile("[0-9]{6}[01]{28}");

  /** Checks the range. */
  public Ecgi {
    requireNonNull(plmn);
    Checks.range("a cell number", cellId, 0, (1L << BITS) - 1);
  }

  /** Parses the text of a location body: 6 decimal and 28 binary digits. */
  public static Ecgi ofCode(String code) {
    Checks.form(code, FORM, "6 decimal and 28 binary digits");
    return new Ecgi(Plmn.ofCode(code.substring(0, 6)), Integer.parseInt(code.substring(6), 2));
  }

  /** Returns the text of a location body. */
  public String code() {
    return plmn.code() + Checks.bits(cellId, BITS);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%s cell 0x%X", plmn, cellId);
  }
}

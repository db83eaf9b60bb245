package dev.mcptt.xml.value;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A 5G cell.
 *
 * @param plmn its network
 * @param cellId its 36-bit number in that network
 */
public record Ncgi(Plmn plmn, long cellId) {
  private static final int BITS = 36;
  private static final Pattern FORM = Pattern.compile("[0-9]{6}[01]{36}");

  /** Checks the range. */
  public Ncgi {
    requireNonNull(plmn);
    Checks.range("a cell number", cellId, 0, (1L << BITS) - 1);
  }

  /** Parses the text of a location body: 6 decimal and 36 binary digits. */
  public static Ncgi ofCode(String code) {
    Checks.form(code, FORM, "6 decimal and 36 binary digits");
    return new Ncgi(Plmn.ofCode(code.substring(0, 6)), Long.parseLong(code.substring(6), 2));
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

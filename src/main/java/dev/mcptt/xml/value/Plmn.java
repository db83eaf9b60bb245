package dev.mcptt.xml.value;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A mobile network. Location bodies have three digits for the MNC, and we write one of two with a
 * leading zero. Since 01 and 001 cannot be told apart there, they are equal.
 *
 * @param mcc the 3 digits of the country
 * @param mnc the 2 or 3 digits of the network, as given or as read
 */
public record Plmn(String mcc, String mnc) {
  private static final Pattern MCC = Pattern.compile("[0-9]{3}");
  private static final Pattern MNC = Pattern.compile("[0-9]{2,3}");
  private static final Pattern CODE = Pattern.compile("[0-9]{6}");

  /** Checks the digits. */
  public Plmn {
    Checks.form(mcc, MCC, "an MCC of 3 digits");
    Checks.form(mnc, MNC, "an MNC of 2 or 3 digits");
  }

  /** Parses the 6 digits of a location body. */
  public static Plmn ofCode(String code) {
    return new Plmn(Checks.form(code, CODE, "6 digits").substring(0, 3), code.substring(3));
  }

  /** Returns the 6 digits of a location body. */
  public String code() {
    return mcc + (mnc.length() == 2 ? "0" : "") + mnc;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plmn plmn && code().equals(plmn.code());
  }

  @Override
  public int hashCode() {
    return code().hashCode();
  }

  @Override
  public String toString() {
    return "MCC " + mcc + " MNC " + mnc;
  }
}

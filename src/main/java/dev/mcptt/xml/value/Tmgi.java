package dev.mcptt.xml.value;

import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.internal.report.Code;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The identity of a broadcast bearer: a service ID of 3 octets, and usually a network (TS 24.008
 * 10.5.6.13).
 */
public final class Tmgi {
  private static final Pattern FORM = Pattern.compile("[0-9A-Fa-f]{6}|[0-9A-Fa-f]{12}");

  private final String hex;

  private Tmgi(String hex) {
    this.hex = hex;
  }

  /** Returns a TMGI without a network. */
  public static Tmgi of(int serviceId) {
    return new Tmgi(
        String.format(Locale.ROOT, "%06X", Checks.range("a service ID", serviceId, 0, 0xFFFFFF)));
  }

  /**
   * Returns a TMGI. Here an MNC of 2 digits differs from one of 3.
   *
   * @throws IllegalArgumentException if the network was read from a location body that leaves the
   *     length of its MNC open
   */
  public static Tmgi of(int serviceId, Plmn plmn) {
    if (!plmn.isMncCertain()) {
      throw new IllegalArgumentException(
          "the code "
              + plmn.code()
              + " does not say whether its MNC has 2 digits or 3, and under MCC "
              + plmn.mcc()
              + " it can have either; give the digits with new Plmn(mcc, mnc)");
    }
    char[] mcc = plmn.mcc().toCharArray();
    char[] mnc = (plmn.mnc() + "F").toCharArray();
    return new Tmgi(of(serviceId).hex + mcc[1] + mcc[0] + mnc[2] + mcc[2] + mnc[1] + mnc[0]);
  }

  /** Parses 3 or 6 octets in hex. */
  public static Tmgi ofHex(String hex) {
    return new Tmgi(
        Checks.form(hex, FORM, "a TMGI of 3 or 6 octets in hex").toUpperCase(Locale.ROOT));
  }

  /** Returns the MBMS service ID. */
  public int serviceId() {
    return Integer.parseInt(hex.substring(0, 6), 16);
  }

  /**
   * Returns the network, if the TMGI names one.
   *
   * @throws UnreadableValueException if its digits are not decimal
   */
  public Optional<Plmn> plmn() {
    if (hex.length() == 6) {
      return Optional.empty();
    }
    char[] digit = hex.substring(6).toCharArray();
    try {
      return Optional.of(
          new Plmn(
              "" + digit[1] + digit[0] + digit[3],
              "" + digit[5] + digit[4] + (digit[2] == 'F' ? "" : digit[2])));
    } catch (IllegalArgumentException notDecimal) {
      throw Code.RULE_INVALID_VALUE.unreadable(
          "TMGI", hex + " names no network: " + notDecimal.getMessage());
    }
  }

  /** Returns the octets in upper-case hex. */
  public String hex() {
    return hex;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tmgi tmgi && hex.equals(tmgi.hex);
  }

  @Override
  public int hashCode() {
    return hex.hashCode();
  }

  @Override
  public String toString() {
    return hex;
  }
}

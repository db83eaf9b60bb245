package dev.mcptt.xml.value;

import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A mobile network. The MNCs 01 and 001 are different networks, but location bodies write both as
 * 001, so there the MCC has to tell: see {@link #ofCode}.
 *
 * @param mcc the 3 digits of the country
 * @param mnc the 2 or 3 digits of the network, and then a question mark if their number is in doubt
 */
public record Plmn(String mcc, String mnc) {
  private static final String DOUBT = "?";
  private static final Pattern MCC = Pattern.compile("[0-9]{3}");
  private static final Pattern MNC = Pattern.compile("[0-9]{2,3}|0?[0-9]{2}\\?");
  private static final Pattern CODE = Pattern.compile("[0-9]{6}");

  // The MCCs under which an MNC may have three digits, by the length that is usual there.
  private static final Set<String> USUALLY_THREE =
      words(
          "302 310 311 312 313 314 315 316 330 334 338 342 344 346 348 352 354 356 358 360 365 366 376 405 708 722 732 750");
  private static final Set<String> USUALLY_TWO =
      words("001 350 362 364 374 404 441 502 714 738 999");

  /** Checks the digits. */
  public Plmn {
    Checks.form(mcc, MCC, "an MCC of 3 digits");
    Checks.form(mnc, MNC, "an MNC of 2 or 3 digits");
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }

  /**
   * Parses the 6 digits of a location body. A zero in front of the MNC is padding in most
   * countries. Where MNCs of three digits are in use, such as North America, India and the test
   * networks, the MNC gets the length that is usual there and {@link #isMncCertain} is false.
   */
  public static Plmn ofCode(String code) {
    String mcc = Checks.form(code, CODE, "6 digits").substring(0, 3);
    if (code.charAt(3) != '0') {
      return new Plmn(mcc, code.substring(3));
    }
    if (USUALLY_THREE.contains(mcc)) {
      return new Plmn(mcc, code.substring(3) + DOUBT);
    }
    return new Plmn(mcc, code.substring(4) + (USUALLY_TWO.contains(mcc) ? DOUBT : ""));
  }

  /** Returns the 2 or 3 digits of the network. */
  @Override
  public String mnc() {
    return mnc.replace(DOUBT, "");
  }

  /**
   * Tells whether the length of the MNC is known. If not, {@link Tmgi#of(int, Plmn)} refuses this
   * network.
   */
  public boolean isMncCertain() {
    return !mnc.endsWith(DOUBT);
  }

  /** Returns the 6 digits of a location body, in which an MNC of two digits has a leading zero. */
  public String code() {
    return mcc + (mnc().length() == 2 ? "0" : "") + mnc();
  }

  /**
   * Compares the digits. To ask whether a location body can mean a network, compare {@link #code}.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plmn plmn && mcc.equals(plmn.mcc) && mnc().equals(plmn.mnc());
  }

  @Override
  public int hashCode() {
    return Objects.hash(mcc, mnc());
  }

  /** Returns the digits, and both readings of an MNC whose length is in doubt. */
  @Override
  public String toString() {
    String other = mnc().length() == 2 ? "0" + mnc() : mnc().substring(1);
    return "MCC " + mcc + " MNC " + mnc() + (isMncCertain() ? "" : " or " + other);
  }
}

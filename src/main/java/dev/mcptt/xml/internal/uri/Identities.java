package dev.mcptt.xml.internal.uri;

import java.util.Locale;

/** Compares the IDs of users and groups, which are URIs (RFC 3261 19.1.4). */
public final class Identities {
  private Identities() {}

  /** Letter case counts only in the user part. Escapes and parameters do not count. */
  public static boolean same(String one, String other) {
    return one.equals(other) || normal(one).equals(normal(other));
  }

  public static boolean isIn(String id, String domain) {
    int host = SipUri.hostStart(id);
    return host > 0
        && id.substring(host).split("[;?]|:\\d++(?=[;?]|$)", 2)[0].equalsIgnoreCase(domain.strip());
  }

  public static boolean isDomain(String text) {
    return text.strip().matches("[\\p{L}\\p{N}-]++(?:\\.[\\p{L}\\p{N}-]++)*+");
  }

  private static String normal(String id) {
    int host = SipUri.hostStart(id);
    int user = id.indexOf(':') + 1;
    return host == 0
        ? id
        : (id.substring(0, user) + id.substring(host).split("[;?]", 2)[0]).toLowerCase(Locale.ROOT)
            + " "
            + Percent.decode(id.substring(user, host));
  }
}

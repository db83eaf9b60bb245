package dev.mcptt.xml.cli.examination;

import java.util.ArrayList;
import java.util.List;

/**
 * What stayed unchecked in a body for want of a key. That is nobody's fault, so it is no finding.
 *
 * @param signatures whether the body holds signatures that were not verified
 * @param values how many of its values are still encrypted
 */
public record Sealed(boolean signatures, int values) {
  static final Sealed NOTHING = new Sealed(false, 0);

  public boolean isAny() {
    return signatures || values > 0;
  }

  /** Empty if there is nothing to say. */
  public static String words(long signedMessages, long values) {
    List<String> gaps = new ArrayList<>();
    if (signedMessages > 0) {
      gaps.add(
          "the signatures of " + signedMessages + (signedMessages == 1 ? " message" : " messages"));
    }
    if (values > 0) {
      gaps.add(values + (values == 1 ? " encrypted value" : " encrypted values"));
    }
    return gaps.isEmpty()
        ? ""
        : "not checked without the right --key, or after a failed signature: "
            + String.join(" and ", gaps);
  }
}

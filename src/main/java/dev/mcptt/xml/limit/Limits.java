package dev.mcptt.xml.limit;

import java.util.Arrays;

/** A value for each {@link Limit}. Immutable. */
public final class Limits {
  private static final Limits DEFAULTS =
      new Limits(Arrays.stream(Limit.values()).mapToInt(limit -> limit.standard).toArray());

  private final int[] values;

  private Limits(int[] values) {
    this.values = values;
  }

  /** Returns the default of every limit. */
  public static Limits defaults() {
    return DEFAULTS;
  }

  /** Returns the value of one limit. */
  @SuppressWarnings("EnumOrdinal") // The array is private and indexed on a hot path.
  public int get(Limit limit) {
    return values[limit.ordinal()];
  }

  /**
   * Returns a copy with one limit changed.
   *
   * @throws IllegalArgumentException if the value is below 1 or above what the limit can be
   */
  @SuppressWarnings("EnumOrdinal")
  public Limits with(Limit limit, int value) {
    if (value < 1 || value > limit.ceiling) {
      throw new IllegalArgumentException(
          "the limit " + limit.id() + " must be from 1 to " + limit.ceiling + ", not " + value);
    }
    int[] changed = values.clone();
    changed[limit.ordinal()] = value;
    return new Limits(changed);
  }
}

package dev.mcptt.xml.value;

import java.util.Arrays;
import java.util.List;

/**
 * The flags of TS 24.380 that say what kind of call a floor belongs to.
 *
 * @param bits the 16-bit mask, with any bits that have no name
 */
public record FloorIndicator(int bits) {
  /** One bit of the mask. */
  public enum Flag {
    /** A normal call. */
    NORMAL_CALL(0x8000),
    /** A broadcast group call. */
    BROADCAST_GROUP_CALL(0x4000),
    /** A system call. */
    SYSTEM_CALL(0x2000),
    /** An emergency call. */
    EMERGENCY_CALL(0x1000),
    /** An imminent peril call. */
    IMMINENT_PERIL_CALL(0x0800),
    /** Floor requests can be queued. */
    QUEUEING_SUPPORTED(0x0400),
    /** Two users may speak. */
    DUAL_FLOOR(0x0200),
    /** A call of a temporary group. */
    TEMPORARY_GROUP_CALL(0x0100),
    /** Several users may speak. */
    MULTI_TALKER(0x0080);

    private final int bit;

    Flag(int bit) {
      this.bit = bit;
    }
  }

  /** Checks the range. */
  public FloorIndicator {
    Checks.range("a floor indicator", bits, 0, 0xFFFF);
  }

  /** Returns the mask with these flags. */
  public static FloorIndicator of(Flag... flags) {
    return new FloorIndicator(
        Arrays.stream(flags).mapToInt(flag -> flag.bit).reduce(0, (left, right) -> left | right));
  }

  /** Tells whether a flag is set. */
  public boolean has(Flag flag) {
    return (bits & flag.bit) != 0;
  }

  /** Returns the flags that are set, highest bit first. */
  public List<Flag> flags() {
    return Arrays.stream(Flag.values()).filter(this::has).toList();
  }
}

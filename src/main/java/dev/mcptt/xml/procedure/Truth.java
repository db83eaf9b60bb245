package dev.mcptt.xml.procedure;

import java.util.function.Function;

/** An answer that may be hidden in a ciphertext, or in something that cannot be read. */
enum Truth {
  YES,
  NO,
  UNKNOWN;

  static Truth of(boolean known) {
    return known ? YES : NO;
  }

  Truth not() {
    return this == UNKNOWN ? UNKNOWN : of(this == NO);
  }

  /** It stops at the first yes, so that no body is decoded without need. */
  static <T> Truth any(Iterable<T> items, Function<T, Truth> test) {
    Truth result = NO;
    for (T item : items) {
      Truth one = test.apply(item);
      if (one == YES) {
        return YES;
      }
      result = one == UNKNOWN ? UNKNOWN : result;
    }
    return result;
  }
}

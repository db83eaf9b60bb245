package dev.mcptt.xml.cli.input.capture;

import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.cli.input.Passage;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Puts one direction of a connection in order. TCP numbers octets and SCTP chunks, both modulo
 * 2^32. What comes twice is passed on once, and what never comes is a gap.
 */
final class Reorderer {
  private static final int MOST_HELD = 1 << 20;
  private static final int BYTES_OF_A_SEGMENT = 300;

  /**
   * @param span how many numbers it takes
   * @param isCut whether the capture has fewer octets than were sent
   */
  record Segment(String octets, int span, boolean isCut, Passage seen) {}

  private final Supplier<Receiver> receivers;
  private final Receiver receiver;
  private final String unit;
  private final TreeMap<Long, Segment> waiting = new TreeMap<>();
  private int waitingSize;

  /** Whether it is known where the stream starts. Until then all segments wait. */
  private boolean started;

  private long first;
  private long next;

  /** How far the stream is known to reach, by the peer's acknowledgements or its own end. */
  private long reached = Long.MIN_VALUE;

  private Passage reachedIn = Passage.NONE;

  /** For what turns up from before the segment that was taken for the first. */
  private @Nullable Reorderer earlier;

  Reorderer(Supplier<Receiver> receivers, String unit, long number) {
    this.receivers = receivers;
    this.receiver = receivers.get();
    this.unit = unit;
    this.next = number;
  }

  private long unwrapped(long number) {
    return next + (int) (number - next);
  }

  /** Returns false if the stream started elsewhere, so that this is a new connection. */
  boolean startAt(long number) {
    if (!started
        && (waiting.isEmpty() || Math.abs(unwrapped(number) - waiting.firstKey()) < MOST_HELD)) {
      start(unwrapped(number));
      deliver();
    }
    return started && first == unwrapped(number);
  }

  private void start(long number) {
    started = true;
    first = number;
    next = number;
  }

  /**
   * @param startsMessage whether a stream whose opening was not captured may start with it
   */
  void add(long number, Segment segment, boolean startsMessage) {
    long at = unwrapped(number);
    if (started && at < first) {
      addEarlier(at, segment);
    }
    Segment same = waiting.get(at);
    if (same == null || same.octets().length() < segment.octets().length()) {
      waitingSize += size(segment) - (same == null ? 0 : size(same));
      waiting.put(at, segment);
    }
    if (!started && startsMessage && waiting.firstKey() == at) {
      start(waiting.firstKey());
    }
    deliver();
    while (waitingSize > MOST_HELD) {
      skipGap();
    }
  }

  private void addEarlier(long at, Segment segment) {
    int span = (int) Math.min(segment.span(), first - at);
    String octets = segment.octets();
    // One octet before the start is a keep-alive.
    if (octets.length() > 1) {
      Reorderer before = earlier == null ? new Reorderer(receivers, unit, at) : earlier;
      earlier = before;
      String part =
          span < segment.span() ? octets.substring(0, Math.min(span, octets.length())) : octets;
      before.add(at, new Segment(part, span, segment.isCut(), segment.seen()), false);
    }
  }

  void reaches(long number, Passage seen) {
    if (unwrapped(number) > reached) {
      reached = unwrapped(number);
      reachedIn = seen;
    }
  }

  private static int size(Segment segment) {
    return segment.octets().length() + BYTES_OF_A_SEGMENT;
  }

  private void deliver() {
    while (started && !waiting.isEmpty() && waiting.firstKey() <= next) {
      Map.Entry<Long, Segment> entry = waiting.pollFirstEntry();
      Segment segment = entry.getValue();
      waitingSize -= size(segment);
      long known = next - entry.getKey();
      if (known < segment.span()) {
        next += segment.span() - known;
        if (known < segment.octets().length()) {
          receiver.accept(segment.octets().substring((int) known), segment.seen());
        }
        if (segment.isCut()) {
          receiver.gap(CaptureReader.cutPacket(), segment.seen());
        }
      }
    }
  }

  private void skipGap() {
    Map.Entry<Long, Segment> entry = waiting.firstEntry();
    if (started) {
      gap(Long.toString(entry.getKey() - next), entry.getValue().seen());
      next = entry.getKey();
    } else {
      start(entry.getKey());
    }
    deliver();
  }

  private void gap(String size, Passage seen) {
    receiver.gap(
        InputCode.GAP.error(
            0,
            "the capture lacks "
                + size
                + " "
                + unit
                + " of the stream here, so the SIP in them was not checked"),
        seen);
  }

  void close() {
    if (earlier != null) {
      earlier.close();
    }
    while (!waiting.isEmpty()) {
      skipGap();
    }
    if (started && reached > next) {
      gap("at least " + (reached - next), reachedIn);
    }
    receiver.close();
  }

  int held() {
    return waitingSize + receiver.held() + (earlier == null ? 0 : earlier.held());
  }
}

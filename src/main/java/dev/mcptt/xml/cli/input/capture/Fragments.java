package dev.mcptt.xml.cli.input.capture;

import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.Signs;
import dev.mcptt.xml.cli.input.capture.Packet.Field;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;

/** Remembers IP fragments until tshark has joined them, and reports those that it never does. */
final class Fragments {
  private static final int MOST = 4096;

  /**
   * @param identity the same for a second copy of it, as a mirror port makes
   */
  private record Fragment(
      Passage seen,
      String datagram,
      String identity,
      String hosts,
      boolean looksOurs,
      boolean isText) {}

  private final Ledger ledger;
  private final TreeMap<Long, Fragment> waiting = new TreeMap<>();

  /** The fragments that were joined lately, and the datagrams that were reported. */
  private final Set<String> settled = new LinkedHashSet<>();

  private String lastJoined = "";

  Fragments(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Returns whether the packet is no more than a fragment. */
  boolean take(Packet packet) {
    for (Field parts : List.of(Field.IP_PARTS, Field.IPV6_PARTS)) {
      for (String frame : packet.all(parts)) {
        Fragment joined = waiting.remove(Long.valueOf(frame));
        if (joined != null) {
          settle(joined.identity());
          lastJoined = packet.fragmentPlace();
        }
      }
    }
    if (!packet.isFragment()) {
      return false;
    }
    String octets = Packet.octets(packet.last(Field.DATA));
    String identity = packet.fragmentPlace() + " " + octets.hashCode();
    if (!settled.contains(identity) && !packet.fragmentPlace().equals(lastJoined)) {
      Passage seen = packet.seen();
      waiting.put(
          seen.frame(),
          new Fragment(
              seen,
              packet.datagram(),
              identity,
              packet.hosts(),
              Signs.ofEither(octets),
              Signs.ofText(octets)));
    }
    if (waiting.size() > MOST) {
      report(waiting.pollFirstEntry().getValue());
    }
    return true;
  }

  private boolean settle(String name) {
    if (settled.size() >= MOST) {
      settled.remove(settled.iterator().next());
    }
    return settled.add(name);
  }

  private void report(Fragment fragment) {
    if ((fragment.looksOurs() || (fragment.isText() && ledger.hasSipBetween(fragment.hosts())))
        && !settled.contains(fragment.identity())
        && settle(fragment.datagram())) {
      ledger.unread(
          fragment.seen(),
          InputCode.FRAGMENT.error(
              0,
              "this is one IP fragment of a SIP message, and the capture lacks another, so the message was not checked;"
                  + " a capture filter on ports drops all fragments but the first"));
    }
  }

  void close() {
    waiting.values().forEach(this::report);
  }
}

package dev.mcptt.xml.cli.call;

import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.Times;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The last requests of a run, among which it finds the one that a request passes on. */
final class Arrivals {
  private static final int MOST_OCTETS = 6 << 20;
  private static final long LONGEST_WAIT = 10_000;
  private static final long LONGEST_TRANSACTION = 32_000;
  private static final long CLOCKS_DIFFER = 2_000;
  private static final int MOST_MESSAGES_BETWEEN = 200;

  private final Deque<Request> newestFirst = new ArrayDeque<>();
  private final Map<UUID, List<Request>> unanswered = new HashMap<>();
  private int octets;

  void add(Request request) {
    newestFirst.addFirst(request);
    unanswered.computeIfAbsent(leg(request.envelope), key -> new ArrayList<>(1)).add(request);
    octets += request.weight();
    while (octets > MOST_OCTETS) {
      Request oldest = newestFirst.removeLast();
      octets -= oldest.weight();
      unanswered.computeIfPresent(
          leg(oldest.envelope),
          (key, waiting) -> waiting.remove(oldest) && waiting.isEmpty() ? null : waiting);
    }
  }

  private static UUID leg(Envelope message) {
    return Recent.key(message.callId(), message.method());
  }

  void answer(Envelope response, int status) {
    List<Request> waiting = unanswered.remove(leg(response));
    if (waiting != null) {
      waiting.forEach(request -> request.status = status);
    }
  }

  /**
   * The requests that fit best, newest first. If there are several, the trace does not tell which.
   *
   * @param call the call that the headers give, or null to go by the parties
   */
  List<Request> sourcesOf(Request sent, @Nullable String call) {
    List<Request> best = new ArrayList<>();
    int bestRank = 0;
    String host = Passage.host(sent.envelope.sender());
    // The times of one file ascend, but an earlier file may have any.
    boolean isOneFile =
        newestFirst.isEmpty() || newestFirst.getLast().envelope.file().equals(sent.envelope.file());
    for (Request earlier : newestFirst) {
      if (isOneFile && isLongBefore(earlier.envelope, sent.envelope)) {
        break;
      }
      if ((isSoonAfter(earlier, sent) || isProxied(earlier.envelope, sent.envelope))
          && (call == null ? hasSameParties(earlier, sent) : earlier.call.equals(call))
          && mayLeadTo(earlier, sent)
          && hasReached(earlier.envelope, sent.envelope, host)) {
        int rank = rank(earlier, sent);
        if (rank > bestRank) {
          best.clear();
          bestRank = rank;
        }
        if (rank == bestRank) {
          best.add(earlier);
        }
      }
    }
    return best;
  }

  private static int rank(Request earlier, Request sent) {
    return 1
        + (isProxied(earlier.envelope, sent.envelope) ? 8 : 0)
        + (earlier.envelope.receiver().equals(sent.envelope.sender()) ? 4 : 0)
        + (earlier.requestUri.equals(sent.requestUri) && sent.envelope.addressed() ? 2 : 0)
        + (earlier.status == 0 ? 1 : 0);
  }

  private static boolean isProxied(Envelope earlier, Envelope sent) {
    return earlier.transaction().equals(sent.transaction());
  }

  /** A client names itself by its client ID, and in a private call not at all. */
  private static boolean hasSameParties(Request earlier, Request sent) {
    if (!sent.envelope.addressed()
        || sent.envelope.inDialog()
        || sent.caller.isEmpty()
        || earlier.service != sent.service
        || differ(earlier.caller, sent.caller)
        || differ(earlier.client, sent.client)
        || differ(earlier.envelope.icid(), sent.envelope.icid())) {
      return false;
    }
    boolean isSameCaller =
        earlier.caller.equals(sent.caller)
            || (!earlier.client.isEmpty() && earlier.client.equals(sent.client));
    // An ad hoc call by criteria names no group until it has passed the controlling function.
    return earlier.targets.isEmpty()
        ? isSameCaller
        : (isSameCaller || !earlier.namesCaller)
            && !Collections.disjoint(earlier.targets, sent.targets);
  }

  private static boolean differ(String one, String other) {
    return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
  }

  private static boolean mayLeadTo(Request earlier, Request sent) {
    Envelope before = earlier.envelope;
    Envelope now = sent.envelope;
    if (isProxied(before, now)) {
      return before.addressed() ? now.vias() >= before.vias() : now.vias() > before.vias();
    }
    boolean isRefer = before.method().equals("REFER") && now.method().equals("INVITE");
    boolean isSameKind =
        before.method().equals(now.method()) && before.inDialog() == now.inDialog();
    if (earlier.status >= 300
        || before.callId().equals(now.callId())
        || !(isRefer ? !now.inDialog() : isSameKind)
        || differ(earlier.caller, sent.caller)) {
      return false;
    }
    // A server also sends requests of its own: a refresh of a session, a receipt, a configuration.
    if (now.inDialog()) {
      return sent.service != null;
    }
    return (sent.isPastController || !earlier.isPastController)
        && (sent.namesCaller
            || (now.method().equals("INVITE")
                && (sent.service == null || !earlier.namesCaller || sent.isPastController)));
  }

  private static boolean isLongBefore(Envelope earlier, Envelope sent) {
    return earlier.time() >= 0 && sent.time() - earlier.time() > LONGEST_TRANSACTION;
  }

  private static boolean isSoonAfter(Request earlier, Request sent) {
    long before = earlier.envelope.time();
    long now = sent.envelope.time();
    return (before < 0 || now < 0)
        ? sent.number - earlier.number <= MOST_MESSAGES_BETWEEN
        : Math.floorMod(now - before + CLOCKS_DIFFER, Times.DAY) <= LONGEST_WAIT + CLOCKS_DIFFER;
  }

  /** A host may send from another port than the one that it listens on. */
  private static boolean hasReached(Envelope earlier, Envelope sent, String host) {
    return earlier.addressed() == sent.addressed()
        && !earlier.sender().equals(sent.sender())
        && (!sent.addressed() || Passage.host(earlier.receiver()).equals(host));
  }
}

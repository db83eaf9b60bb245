package dev.mcptt.xml.cli.call;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.cli.examination.Examined;
import dev.mcptt.xml.cli.input.Context;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.Severity;
import dev.mcptt.xml.sip.SipMessage;
import dev.mcptt.xml.value.Service;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Joins the legs of each call, and compares what a hop sends with what it had received. */
public final class Legs {
  public static final String FLAG_DROPPED = "procedure.flag-dropped";

  private static final String BY_PARTIES = "caller, group and time";
  private static final Set<String> PASSED_ON =
      Set.of("INVITE", "REFER", "MESSAGE", "PUBLISH", "SUBSCRIBE");
  private static final int MOST_REMEMBERED = 10_000;

  private record Leg(String call, String joinedBy) {}

  private record Sighting(String file, String place) {}

  private final boolean tellsChanges;
  private final Map<UUID, Leg> byName = new Recent<>(2 * MOST_REMEMBERED);
  private final Map<UUID, Sighting> sent = new Recent<>(MOST_REMEMBERED);
  private final Arrivals arrivals = new Arrivals();
  private long number;

  /** Telling what each hop changed takes time, which only the page needs spent. */
  Legs(boolean tellsChanges) {
    this.tellsChanges = tellsChanges;
  }

  Examined add(Examined examined, SipMessage message, Envelope envelope) {
    number++;
    Unit unit = examined.unit();
    String repeats = earlierCopy(message, envelope);
    Leg leg = byHeaders(envelope);
    Request request = null;
    List<Request> sources = List.of();
    if (!envelope.isRequest()) {
      String status = message.startLine().replaceFirst("(?s)\\S*\\s*(\\d{0,3}).*", "0$1");
      if (Integer.parseInt(status) >= 200) {
        arrivals.answer(envelope, Integer.parseInt(status));
      }
    } else if (repeats.isEmpty()
        && PASSED_ON.contains(envelope.method())
        && unit.copy().isWhole()) {
      Values values = tellsChanges ? Values.of(message, examined.verdicts()) : Values.NONE;
      request = new Request(envelope, number, message, examined.verdicts(), values);
      sources = arrivals.sourcesOf(request, leg == null ? null : leg.call());
      // Two callers may have asked for the same at the same time.
      if (leg == null
          && sources.stream().map(source -> source.envelope.sender()).distinct().count() > 1
          && sources.stream().anyMatch(source -> !source.namesCaller)) {
        sources = List.of();
      }
    }
    if (leg == null) {
      leg =
          sources.isEmpty()
              ? new Leg(envelope.callId(), "")
              : new Leg(sources.get(0).call, BY_PARTIES);
    }
    remember(envelope, leg);
    if (request != null) {
      request.call = leg.call();
      arrivals.add(request);
    }
    Request source = sources.isEmpty() ? null : sources.get(0);
    Context context =
        new Context(
            unit.context().procedure(),
            leg.call(),
            leg.joinedBy(),
            repeats,
            source == null ? "" : source.envelope.placeFrom(envelope),
            request == null || source == null || !tellsChanges
                ? null
                : request.values.since(source.values));
    return new Examined(unit.with(context), examined.verdicts())
        .withProcedure(
            request == null || source == null
                ? List.of()
                : dropped(sources, request, message.line(), leg));
  }

  /** Where the same message went between the same hosts before, or empty. */
  private String earlierCopy(SipMessage message, Envelope envelope) {
    Sighting first =
        sent.putIfAbsent(
            Recent.key(
                UUID.nameUUIDFromBytes(message.bytes()).toString(),
                envelope.addressed() ? envelope.sender() : envelope.file(),
                envelope.receiver()),
            new Sighting(envelope.file(), envelope.place()));
    if (first == null) {
      return "";
    }
    return first.file().equals(envelope.file())
        ? first.place()
        : first.place() + " of " + first.file();
  }

  private @Nullable Leg byHeaders(Envelope envelope) {
    Leg known =
        envelope.callId().isEmpty() ? null : byName.get(Recent.key("Call-ID", envelope.callId()));
    for (Map.Entry<UUID, String> name : sharedNames(envelope).entrySet()) {
      known = known != null ? known : byName.get(name.getKey());
    }
    return known;
  }

  private void remember(Envelope envelope, Leg leg) {
    byName.put(Recent.key("Call-ID", envelope.callId()), leg);
    sharedNames(envelope)
        .forEach((name, header) -> byName.putIfAbsent(name, new Leg(leg.call(), header)));
  }

  /** The names that all legs of a call may have, each with the words for it. */
  private static Map<UUID, String> sharedNames(Envelope envelope) {
    Map<UUID, String> names = new LinkedHashMap<>();
    if (!envelope.icid().isEmpty()) {
      names.put(Recent.key("icid-value", envelope.icid()), "icid-value");
    }
    envelope.sessionIds().forEach(id -> names.put(Recent.key("Session-ID", id), "Session-ID"));
    return names;
  }

  private static List<Finding> dropped(List<Request> sources, Request sent, int line, Leg leg) {
    List<Finding> findings = new ArrayList<>();
    for (Flag flag : sent.lowered) {
      if (sources.stream()
          .allMatch(source -> source.raised.contains(flag) && !mayLower(flag, source, sent))) {
        findings.add(dropped(flag, sources.get(0), sent, line, leg));
      }
    }
    return findings;
  }

  /**
   * The controlling function sets an alert that is not authorised to false, and an emergency of the
   * group replaces imminent peril (TS 24.379 6.3.3.1.6, 6.3.3.1.7).
   */
  private static boolean mayLower(Flag flag, Request source, Request sent) {
    boolean mayBeController =
        !source.envelope.transaction().equals(sent.envelope.transaction())
            && sent.envelope.method().equals("INVITE")
            && (sent.envelope.inDialog()
                || (sent.isFocus && !source.isFocus)
                || (sent.isPastController && !source.isPastController));
    return mayBeController
        && (flag == Flag.ALERT
            ? sent.namesAlert
            : flag == Flag.PERIL && !sent.lowered.contains(Flag.EMERGENCY));
  }

  private static Finding dropped(Flag flag, Request source, Request sent, int line, Leg leg) {
    Envelope before = source.envelope;
    String service = requireNonNull(source.service).id();
    return new Finding(
        FLAG_DROPPED,
        Severity.WARNING,
        true,
        line,
        1,
        "/" + service + "info/" + service + "-Params/" + flag.element,
        "the sender"
            + (sent.envelope.sender().isEmpty() ? "" : ", " + sent.envelope.sender() + ",")
            + " dropped <"
            + flag.element
            + ">: it is true in the "
            + before.method()
            + " at "
            + before.placeFrom(sent.envelope)
            + ", and not in this "
            + sent.envelope.method()
            + ", which passes that one on"
            + (before.callId().equals(sent.envelope.callId()) || leg.joinedBy().isEmpty()
                ? ""
                : "; the legs are joined by " + leg.joinedBy())
            + (source.service == Service.MCPTT
                ? " (TS 24.379 6.3.2.1.3, 6.3.3.1.2, 6.3.2.2.9)"
                : ""));
  }
}

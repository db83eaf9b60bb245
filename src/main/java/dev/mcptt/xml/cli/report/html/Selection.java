package dev.mcptt.xml.cli.report.html;

import static dev.mcptt.xml.cli.report.html.Markup.count;
import static dev.mcptt.xml.cli.report.html.Markup.number;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dev.mcptt.xml.cli.console.Spool;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Decides what a page of bounded size shows. Every step goes to a spool, because a call may turn
 * out to be faulty long after it began. A call is on the page if one of its steps has its detail.
 */
final class Selection {
  private static final int MOST_ARROWS_IN_CALL = 500;
  private static final int MOST_PLAIN_ARROWS = 5000;
  private static final Gson GSON = new Gson();

  /** Why a step gets its detail. Each reason has its own room, so none crowds out another. */
  private enum Reason {
    EARLY(2_000_000),
    FAULTY(1_500_000),
    NOTABLE(500_000),
    AFTER_FAULT(500_000),
    NEW_FINDING(1_000_000);

    final int characters;

    Reason(int characters) {
      this.characters = characters;
    }
  }

  private record Entry(Rung step, String detail) {}

  private final Spool spool = new Spool();
  private final Map<Reason, Integer> used = new EnumMap<>(Reason.class);
  // Whether each call that is on the page has a fault.
  private final Map<Rung.Topic, Boolean> chosen = new HashMap<>();
  private long undetailed;
  private long undetailedFaulty;
  private long undetailedRaised;
  private long absent;

  /** Returns whether the step's detail is on the page. */
  boolean add(Rung step, boolean hasNewFinding, Supplier<String> render) {
    String detail = "";
    for (Reason reason : Reason.values()) {
      boolean applies =
          switch (reason) {
            case EARLY -> true;
            case FAULTY -> step.isFaulty();
            case NOTABLE -> !step.levels().isEmpty() || !step.signals().isEmpty();
            case AFTER_FAULT -> chosen.getOrDefault(step.topic(), false);
            case NEW_FINDING -> hasNewFinding;
          };
      if (applies && used.getOrDefault(reason, 0) < reason.characters) {
        detail = render.get();
        used.merge(reason, detail.length(), Integer::sum);
        chosen.merge(step.topic(), step.isFaulty(), Boolean::logicalOr);
        break;
      }
    }
    if (detail.isEmpty()) {
      undetailed++;
      undetailedFaulty += step.isFaulty() ? 1 : 0;
      undetailedRaised += step.isRaised() ? 1 : 0;
    }
    spool.write((GSON.toJson(new Entry(step, detail)) + "\n").getBytes(UTF_8));
    return !detail.isEmpty();
  }

  /** The calls of the page, worst first. */
  List<Call> finish() throws IOException {
    Map<Rung.Topic, Call> calls = new LinkedHashMap<>();
    // Faulty calls and others have room of their own.
    Map<Boolean, Integer> plainArrows = new HashMap<>();
    try (spool;
        BufferedReader lines = new BufferedReader(new InputStreamReader(spool.read(), UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Entry entry = GSON.fromJson(line, Entry.class);
        Rung step = entry.step();
        Boolean faulty = chosen.get(step.topic());
        if (faulty == null) {
          absent++;
          continue;
        }
        Call call = calls.computeIfAbsent(step.topic(), topic -> new Call(step));
        call.note(step);
        if (!entry.detail().isEmpty()
            || (call.shown() < MOST_ARROWS_IN_CALL
                && plainArrows.merge(faulty, 1, Integer::sum) <= MOST_PLAIN_ARROWS)) {
          call.show(step, entry.detail());
        } else {
          absent++;
        }
      }
    }
    return calls.values().stream().sorted(Call.WORST_FIRST).toList();
  }

  /** Empty if the page has all. */
  String omissions() {
    return undetailed == 0
        ? ""
        : "All of the input is in the figures, but the page lacks the source and values of "
            + count(undetailed, "message or body", "messages or bodies")
            + ": "
            + number(undetailedFaulty)
            + " faulty, "
            + number(undetailedRaised)
            + " with an emergency or alert. "
            + number(absent)
            + " of them are in no ladder either. The text and JSON formats list every finding.";
  }
}

package dev.mcptt.xml.cli.report.html;

import static dev.mcptt.xml.cli.report.Headline.cut;

import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Context;
import dev.mcptt.xml.cli.input.Origin;
import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.cli.report.Headline;
import dev.mcptt.xml.cli.report.Parties;
import dev.mcptt.xml.cli.report.Signal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a ladder needs of one unit. It is small, because one is stored for every unit.
 *
 * @param number its place in the whole input, from 1
 * @param addressed whether from and to are hosts, and not taken from the headers
 * @param frame its frame in a capture, or 0
 * @param leg its Call-ID, and what joined that to its call; empty for the first leg
 * @param kinds the kinds of its bodies
 * @param remarks what its sender changed, or why it refuses
 */
record Rung(
    long number,
    Topic topic,
    String file,
    long frame,
    String leg,
    String label,
    String time,
    String from,
    String to,
    boolean addressed,
    String procedure,
    List<String> kinds,
    List<Remark> remarks,
    Set<Level> levels,
    Set<Signal> signals) {
  private static final int LONGEST = 200;
  private static final int MOST_KINDS = 6;

  /**
   * What steps are grouped by: the Call-ID of a first leg, or the file for what is no SIP message.
   *
   * @param hash tells apart names that were cut to the same text
   */
  record Topic(boolean isCall, String name, int hash) {
    static Topic of(boolean isCall, String name) {
      return new Topic(isCall, cut(name, LONGEST), name.hashCode());
    }
  }

  /** A line below an arrow, with the class that styles it. */
  record Remark(String style, String text) {}

  static Rung of(long number, Unit unit, List<Verdict> verdicts) {
    Origin origin = unit.origin();
    Passage seen = origin.seen();
    Context context = unit.context();
    boolean isCall = unit.message() != null;
    Set<Level> levels = EnumSet.noneOf(Level.class);
    for (Verdict verdict : verdicts) {
      verdict.findings().forEach(found -> levels.add(Level.of(found, verdict.ruling(found))));
    }
    return new Rung(
        number,
        Topic.of(
            isCall,
            !isCall ? origin.file() : context.call().isEmpty() ? origin.callId() : context.call()),
        origin.file(),
        seen.frame(),
        context.joinedBy().isEmpty()
            ? ""
            : cut(origin.callId(), LONGEST) + ", joined by " + context.joinedBy(),
        Headline.label(unit),
        seen.time(),
        Parties.sender(unit),
        Parties.receiver(unit),
        seen.isAddressed(),
        context.procedure().replaceFirst(" \\(.*", ""),
        verdicts.stream()
            .filter(Verdict::isBody)
            .map(Rung::kindOf)
            .distinct()
            .limit(MOST_KINDS)
            .toList(),
        remarks(unit),
        levels,
        Signal.of(verdicts));
  }

  private static List<Remark> remarks(Unit unit) {
    List<Remark> remarks = new ArrayList<>();
    List<Context.Change> changes = unit.context().changes();
    if (!unit.context().repeats().isEmpty()) {
      remarks.add(new Remark("same", "sent again"));
    } else if (changes != null && changes.isEmpty()) {
      remarks.add(new Remark("same", "values passed on unchanged"));
    } else if (changes != null) {
      Map<Context.Verb, Set<String>> names = new EnumMap<>(Context.Verb.class);
      changes.forEach(
          change ->
              names
                  .computeIfAbsent(change.verb(), verb -> new LinkedHashSet<>())
                  .add(change.name()));
      names.forEach(
          (verb, some) ->
              remarks.add(
                  new Remark(
                      Markup.style(verb),
                      Markup.style(verb) + " " + cut(String.join(", ", some), LONGEST / 2))));
    }
    String warning = Headline.warning(unit);
    if (!warning.isEmpty()) {
      remarks.add(new Remark("refusal", "Warning: " + warning));
    }
    return remarks;
  }

  static String kindOf(Verdict verdict) {
    return verdict.kind() == null ? "unknown body" : verdict.kind().id();
  }

  String anchor() {
    return "m" + number;
  }

  String title() {
    return frame > 0
        ? "frame " + frame + " · " + label
        : topic.isCall() ? "#" + number + " · " + label : label;
  }

  String sender() {
    return from.isEmpty() ? topic.name() : from;
  }

  boolean isFaulty() {
    return levels.stream().anyMatch(Level::isFault);
  }

  boolean isRaised() {
    return signals.stream().anyMatch(Signal::isRaised);
  }
}

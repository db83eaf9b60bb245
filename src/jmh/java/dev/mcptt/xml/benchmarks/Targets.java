package dev.mcptt.xml.benchmarks;

import dev.mcptt.xml.benchmarks.Rounds.Figure;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.openjdk.jmh.runner.RunnerException;

/** Runs every benchmark, and prints the figures and the ratio for each target as Markdown. */
public final class Targets {
  private final Map<String, List<Figure>> rounds;

  private Targets(Map<String, List<Figure>> rounds) {
    this.rounds = rounds;
  }

  public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
    FirstCall.Times first = FirstCall.measure();
    Targets targets = new Targets(Rounds.measure());
    targets.printFigures();
    print(
        "%nFirst INVITE: %.0f ms cold, and %.1f ms after %.0f ms of warming up.%n",
        first.cold(), first.warm(), first.warmUp());
    targets.printTargets(first);
    print("%n");
    WorstInputs.main(args);
  }

  private void printFigures() {
    print("| Benchmark | Microseconds | All rounds | kB |%n|---|--:|--:|--:|%n");
    rounds.forEach(
        (name, figures) ->
            print(
                "| %s | %.2f | %s | %.1f |%n",
                name,
                time(name),
                figures.stream()
                    .map(figure -> String.format(Locale.ROOT, "%.2f", figure.micros()))
                    .collect(Collectors.joining(", ")),
                kilobytes(name)));
  }

  private void printTargets(FirstCall.Times first) {
    print("%n| Measure | Target | Result |%n|---|---|--:|%n");
    atMost("Read a call / Jackson", 1.7, time("read") / time("readByJackson"));
    atMost("Build a call / Jackson", 3.5, time("build") / time("buildByJackson"));
    atMost("Read 1,000 users / Jackson", 1.7, time("users") / time("usersByJackson"));
    atMost("Open an INVITE / read a clear one", 5, time("open") / time("readClear"));
    atMost("Protect an INVITE / read a clear one", 5, time("protect") / time("readClear"));
    atMost(
        "Call 1,000 members / the cryptography alone",
        6,
        time("callMembers") / time("cryptographyAlone"));
    atMost(
        "Open their INVITEs / the cryptography alone",
        11,
        time("openMembers") / time("cryptographyAlone"));
    atMost("kB to open an INVITE", 218, kilobytes("open"));
    atMost("kB to protect an INVITE", 284, kilobytes("protect"));
    atLeast("First INVITE, cold / warmed up", 20, first.cold() / first.warm());
    atMost("Bare values / clean", 1.5, time("readBare") / time("read"));
    atMost("Unknown elements / clean", 1.5, time("readExtended") / time("read"));
    atLeast("Throughput of two threads / one", 1.7, 2 * time("read") / time("readOnTwoThreads"));
    atMost("10,000 users / 1,000", 12, time("usersTenfold") / time("users"));
  }

  private double time(String benchmark) {
    return rounds.get(benchmark).get(0).micros();
  }

  private double kilobytes(String benchmark) {
    return rounds.get(benchmark).get(0).bytes() / 1000;
  }

  private static void atLeast(String what, double target, double result) {
    row(what, "at least", target, result, result >= target);
  }

  private static void atMost(String what, double target, double result) {
    row(what, "at most", target, result, result <= target);
  }

  private static void row(String what, String bound, double target, double result, boolean met) {
    print(
        "| %s | %s %s | %s |%n",
        what,
        bound,
        BigDecimal.valueOf(target).stripTrailingZeros().toPlainString(),
        String.format(Locale.ROOT, met ? "%.2f" : "**%.2f, missed**", result));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }
}

package dev.mcptt.xml.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs every benchmark, and prints the figures and the ratio for each target as Markdown. */
public final class Targets {
  // A shared machine is slow for many seconds at a time. Forks in a row would all meet the same
  // spell, so the whole set is run several times over and each benchmark's fastest round counts.
  private static final int ROUNDS = 3;

  private record Figure(double micros, double bytes) {}

  private final Map<String, List<Figure>> rounds = new TreeMap<>();

  private Targets() {}

  public static void main(String[] args) throws RunnerException {
    Targets targets = new Targets();
    for (int round = 1; round <= ROUNDS; round++) {
      System.err.println("Round " + round + " of " + ROUNDS + "; each takes about ten minutes.");
      targets.runRound();
    }
    targets.print();
  }

  private void runRound() throws RunnerException {
    for (RunResult result :
        new Runner(
                new OptionsBuilder()
                    .mode(Mode.AverageTime)
                    .timeUnit(TimeUnit.MICROSECONDS)
                    .forks(1)
                    .jvmArgs("-Xms512m", "-Xmx512m")
                    .measurementIterations(15)
                    .measurementTime(TimeValue.milliseconds(200))
                    .addProfiler(GCProfiler.class)
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .run()) {
      String name = result.getParams().getBenchmark();
      rounds
          .computeIfAbsent(
              result.getParams().getParam("input")
                  + " "
                  + name.substring(name.lastIndexOf('.') + 1),
              unused -> new ArrayList<>())
          .add(
              new Figure(
                  result.getPrimaryResult().getStatistics().getPercentile(50),
                  result.getSecondaryResults().get("gc.alloc.rate.norm").getScore()));
    }
  }

  private Figure fastest(String name) {
    return Collections.min(rounds.get(name), Comparator.comparingDouble(Figure::micros));
  }

  private void print() {
    System.out.println(
        "| Input and benchmark | Microseconds | In each round | Bytes allocated |\n|---|--:|--:|--:|");
    rounds.forEach(
        (name, figures) ->
            System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %s | %.0f |%n",
                name,
                fastest(name).micros,
                figures.stream()
                    .map(figure -> String.format(Locale.ROOT, "%.2f", figure.micros))
                    .collect(Collectors.joining(", ")),
                fastest(name).bytes));
    System.out.println("\n| Ratio | Target | mcptt-info | Location report |\n|---|---|--:|--:|");
    atLeast("Plain JAXB / decode", 3, body -> time(body, "plainDecode") / time(body, "decode"));
    atLeast("Simple XML / decode", 1, body -> time(body, "simpleDecode") / time(body, "decode"));
    atMost("Decode / Woodstox scan", 3, body -> time(body, "decode") / time(body, "scan"));
    atLeast("Simple XML / encode", 4, body -> time(body, "simpleEncode") / time(body, "encode"));
    atMost("Encode / plain JAXB", 1.3, body -> time(body, "encode") / time(body, "plainEncode"));
    atLeast(
        "Plain JAXB with setSchema / validate",
        1,
        body -> time(body, "plainDecodeWithSchema") / time(body, "validate"));
    atMost("Bare values / clean", 1.5, body -> time(body, "decodeBare") / time(body, "decode"));
    atMost(
        "Unknown elements / clean",
        1.5,
        body -> time(body, "decodeUnknown") / time(body, "decode"));
    atMost(
        "Allocation of decode / plain JAXB",
        0.5,
        body -> memory(body, "decode") / memory(body, "plainDecode"));
    atLeast(
        "Throughput of two threads / one",
        1.7,
        body -> 2 * time(body, "decode") / time(body, "decodeOnTwoThreads"));
    System.out.println(
        "\n| 10,000 users / 1,000 | Target | Time | Allocation |\n|---|---|--:|--:|");
    for (String work : List.of("decode", "encode")) {
      double time = time("10000", work) / time("1000", work);
      double memory = memory("10000", work) / memory("1000", work);
      System.out.println(
          "| "
              + work
              + " | at most 12 | "
              + verdict(time, time <= 12)
              + " | "
              + verdict(memory, memory <= 12)
              + " |");
    }
  }

  private double time(String input, String benchmark) {
    return fastest(input + " " + benchmark).micros;
  }

  private double memory(String input, String benchmark) {
    return fastest(input + " " + benchmark).bytes;
  }

  private static void atLeast(String what, double target, Function<String, Double> ratio) {
    row(what, "at least " + target, ratio, value -> value >= target);
  }

  private static void atMost(String what, double target, Function<String, Double> ratio) {
    row(what, "at most " + target, ratio, value -> value <= target);
  }

  private static void row(
      String what, String target, Function<String, Double> ratio, Predicate<Double> met) {
    System.out.println(
        "| "
            + what
            + " | "
            + target
            + " | "
            + Stream.of("info", "location")
                .map(ratio)
                .map(value -> verdict(value, met.test(value)))
                .collect(Collectors.joining(" | "))
            + " |");
  }

  private static String verdict(double ratio, boolean met) {
    return String.format(Locale.ROOT, met ? "%.2f" : "**%.2f, missed**", ratio);
  }
}

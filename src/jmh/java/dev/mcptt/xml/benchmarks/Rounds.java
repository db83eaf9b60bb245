package dev.mcptt.xml.benchmarks;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the benchmarks in rounds. A shared machine is slow for minutes at a time, and forks in a row
 * would all meet the same spell.
 */
final class Rounds {
  private static final int FOR_ALL = 3;
  private static final int MOST = 6;
  private static final double AGREEMENT = 1.1;
  private static final Duration LAST_START = Duration.ofMinutes(20);

  /** The median time of one fork, and the allocation of one operation. */
  record Figure(String benchmark, double micros, double bytes) {}

  private final Map<String, List<Figure>> figures = new TreeMap<>();
  private final Instant lastStart = Instant.now().plus(LAST_START);

  private Rounds() {}

  /** The figures by the name of the benchmark's method, the fastest first. */
  static Map<String, List<Figure>> measure() throws RunnerException {
    Rounds rounds = new Rounds();
    for (int round = 1; round <= MOST; round++) {
      System.err.println("Round " + round + " of " + MOST + "; each takes up to four minutes.");
      if (round <= FOR_ALL) {
        rounds.run(new OptionsBuilder());
      } else {
        rounds.repeatUnconfirmed();
      }
    }
    return rounds.figures;
  }

  private void repeatUnconfirmed() throws RunnerException {
    for (List<Figure> sorted : List.copyOf(figures.values())) {
      if (sorted.get(1).micros > AGREEMENT * sorted.get(0).micros
          && Instant.now().isBefore(lastStart)) {
        run(new OptionsBuilder().include(sorted.get(0).benchmark + "$"));
      }
    }
  }

  private void run(ChainedOptionsBuilder which) throws RunnerException {
    which
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MICROSECONDS)
        .forks(1)
        .jvmArgs("-Xms512m", "-Xmx512m")
        .measurementIterations(9)
        .measurementTime(TimeValue.milliseconds(200))
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    for (RunResult result : new Runner(which.build()).run()) {
      String benchmark = result.getParams().getBenchmark();
      List<Figure> sorted =
          figures.computeIfAbsent(
              benchmark.substring(benchmark.lastIndexOf('.') + 1), unused -> new ArrayList<>());
      sorted.add(
          new Figure(
              benchmark,
              result.getPrimaryResult().getStatistics().getPercentile(50),
              result.getSecondaryResults().get("gc.alloc.rate.norm").getScore()));
      sorted.sort(Comparator.comparingDouble(Figure::micros));
    }
  }
}

package dev.mcptt.xml.benchmarks;

import dev.mcptt.xml.benchmarks.Rounds.Figure;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Runs every benchmark, and prints the figures and the ratio for each target as Markdown. */
public final class Targets {
  private final Map<String, List<Figure>> rounds;

  private Targets(Map<String, List<Figure>> rounds) {
    this.rounds = rounds;
  }

  public static void main(String[] args) throws RunnerException {
    new Targets(Rounds.measure()).print();
  }

  private Figure fastest(String name) {
    return rounds.get(name).get(0);
  }

  private void print() {
    System.out.println(
        "| Input and benchmark | Microseconds | All rounds | Bytes allocated |\n|---|--:|--:|--:|");
    rounds.forEach(
        (name, figures) ->
            System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %s | %.0f |%n",
                name,
                fastest(name).micros(),
                figures.stream()
                    .map(figure -> String.format(Locale.ROOT, "%.2f", figure.micros()))
                    .collect(Collectors.joining(", ")),
                fastest(name).bytes()));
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
    return fastest(input + " " + benchmark).micros();
  }

  private double memory(String input, String benchmark) {
    return fastest(input + " " + benchmark).bytes();
  }

  private static void atLeast(String what, double target, Function<String, Double> ratio) {
    row(what, "at least " + plain(target), ratio, value -> value >= target);
  }

  private static void atMost(String what, double target, Function<String, Double> ratio) {
    row(what, "at most " + plain(target), ratio, value -> value <= target);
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

  private static String plain(double target) {
    return BigDecimal.valueOf(target).stripTrailingZeros().toPlainString();
  }
}

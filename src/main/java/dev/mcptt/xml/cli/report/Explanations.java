package dev.mcptt.xml.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each code means, from the tables of docs/findings.md, which the jar holds. */
public final class Explanations {
  private static final Pattern ROW = Pattern.compile("\\| `([a-z]+\\.[a-z-]+)`[ *]*\\|(.*)\\|");
  private static final Pattern GRADE = Pattern.compile("\\| ([A-Z]) \\|.*\\| (.*) \\|");
  private static final Pattern LINK = Pattern.compile("\\[([^]]*)]\\([^)]*\\)");
  private static final Map<String, Explanation> BY_CODE = new LinkedHashMap<>();
  private static final Map<String, String> GRADES = new HashMap<>();

  /**
   * One row of a table.
   *
   * @param grades letters with commas between them
   * @param clause empty where the table has none
   */
  public record Explanation(String code, String grades, String clause, String text) {
    /** The meaning of each of its grades, with its letter. */
    public List<String> gradeMeanings() {
      return Stream.of(grades.split(", ", -1))
          .map(grade -> grade + ": " + GRADES.get(grade))
          .toList();
    }
  }

  static {
    try (InputStream in = requireNonNull(Explanations.class.getResourceAsStream("findings.md"))) {
      new String(in.readAllBytes(), UTF_8).lines().forEach(Explanations::read);
    } catch (IOException brokenJar) {
      throw new UncheckedIOException(brokenJar);
    }
  }

  private Explanations() {}

  private static void read(String line) {
    Matcher grade = GRADE.matcher(line);
    Matcher row = ROW.matcher(line);
    if (grade.matches()) {
      GRADES.put(grade.group(1), grade.group(2));
    } else if (row.matches()) {
      String[] cells = row.group(2).strip().split(" \\| ", -1);
      String text = LINK.matcher(cells[cells.length - 1]).replaceAll("$1").replaceAll("`| \\*", "");
      BY_CODE.put(
          row.group(1),
          new Explanation(row.group(1), cells[0], cells.length > 2 ? cells[1] : "", text));
    }
  }

  public static Optional<Explanation> of(String code) {
    return Optional.ofNullable(BY_CODE.get(code));
  }

  /** The code of that name, or else those that start with it. */
  public static Set<String> codesFor(String name) {
    return BY_CODE.containsKey(name)
        ? Set.of(name)
        : allCodes().stream()
            .filter(code -> !name.isEmpty() && code.startsWith(name))
            .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  public static Set<String> allCodes() {
    return Collections.unmodifiableSet(BY_CODE.keySet());
  }
}

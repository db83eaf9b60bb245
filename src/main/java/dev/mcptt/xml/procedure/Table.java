package dev.mcptt.xml.procedure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads procedures.md, whose notation docs/procedures.md explains. */
final class Table {
  static final List<Recognition> PROCEDURES = new ArrayList<>();
  static final List<Requirement> REQUIREMENTS = new ArrayList<>();

  private static final Map<String, List<Condition>> PHRASES = new HashMap<>();
  private static final Pattern TERM = Pattern.compile("`([^`]+)`");
  private static final String EACH = "in each ";

  record Recognition(String name, String clause, Condition signs) {}

  static {
    String[] tables = text().split("\n\n", -1);
    for (List<String> row : rows(tables[0])) {
      PHRASES.computeIfAbsent(row.get(0), key -> new ArrayList<>()).add(all(list(row.get(1))));
    }
    for (List<String> row : rows(tables[1])) {
      PROCEDURES.add(new Recognition(row.get(0), row.get(1), all(list(row.get(2)))));
    }
    rows(tables[2]).forEach(row -> REQUIREMENTS.add(requirement(row)));
  }

  private Table() {}

  private static String text() {
    try (InputStream in = requireNonNull(Table.class.getResourceAsStream("procedures.md"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException brokenJar) {
      throw new UncheckedIOException(brokenJar);
    }
  }

  private static List<List<String>> rows(String table) {
    return table
        .lines()
        .skip(2)
        .map(line -> Arrays.stream(line.split("\\|", -1)).skip(1).map(String::strip).toList())
        .toList();
  }

  private static List<String> list(String cell) {
    return cell.isEmpty() ? List.of() : List.of(cell.split(", ", -1));
  }

  private static List<Term> terms(String text) {
    return TERM.matcher(text).results().map(found -> Term.parse(found.group(1))).toList();
  }

  private static Requirement requirement(List<String> row) {
    Map<Boolean, List<String>> isEach =
        list(row.get(1)).stream().collect(Collectors.partitioningBy(one -> one.startsWith(EACH)));
    List<String> when = requireNonNull(isEach.get(false));
    return new Requirement(
        list(row.get(0)),
        String.join("", requireNonNull(isEach.get(true))).replace(EACH, "").replace("`", ""),
        all(when),
        // What a message is not would only puzzle the reader of a finding.
        TERM.matcher(
                when.stream()
                    .filter(one -> !one.startsWith("not ") && !one.matches(".*`[A-Z][^`]*`"))
                    .collect(Collectors.joining(" ")))
            .replaceAll(found -> Term.parse(found.group(1)).words()),
        row.get(2).startsWith("needs "),
        terms(row.get(2)),
        row.get(3),
        row.get(4));
  }

  private static Condition all(List<String> parts) {
    return not(any(parts.stream().map(part -> not(one(part))).toList()));
  }

  private static Condition one(String part) {
    Condition positive =
        part.startsWith("with")
            ? any(terms(part).stream().map(Term::test).toList())
            : any(requireNonNull(PHRASES.get(part.replaceFirst("^not ", "")), part));
    return part.startsWith("without ") || part.startsWith("not ") ? not(positive) : positive;
  }

  private static Condition any(List<Condition> options) {
    return (request, element) -> Truth.any(options, option -> option.in(request, element));
  }

  private static Condition not(Condition condition) {
    return (request, element) -> condition.in(request, element).not();
  }
}

package dev.mcptt.xml.cli;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.report.Declared;
import dev.mcptt.xml.cli.report.Explanations;
import dev.mcptt.xml.internal.report.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description =
        "Prints what the code of a finding means, or what an element or attribute is for.")
final class ExplainCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NAME",
      description =
          "A code, the start of several such as procedure., or an element or attribute. Without one, all codes are listed.")
  private List<String> names = new ArrayList<>();

  private final Console console;

  ExplainCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (names.isEmpty()) {
      Explanations.allCodes().forEach(console::line);
    }
    for (String given : names) {
      // As a finding prints them.
      String name = given.replaceAll("^[<\\[]|[>\\]]$", "");
      List<Declared> elements = name.contains(".") ? List.of() : declared(name);
      Set<String> codes = elements.isEmpty() ? Explanations.codesFor(name) : Set.of();
      codes.forEach(code -> explain(Explanations.of(code).orElseThrow()));
      elements.forEach(this::explain);
      if (codes.isEmpty() && elements.isEmpty()) {
        console.trouble(
            Words.quote(given)
                + " is no code, element or attribute; explain without a name lists the codes");
      }
    }
    return Console.FINE;
  }

  private static List<Declared> declared(String name) {
    List<Declared> found = new ArrayList<>();
    for (BodyKind kind : BodyKind.values()) {
      if (name.contains("/")) {
        Declared.at(kind, name).ifPresent(found::add);
        continue;
      }
      Set<String> said = new HashSet<>();
      for (Declared one : Declared.all(kind)) {
        if ((one.name().equalsIgnoreCase(name) || one.name().equalsIgnoreCase("@" + name))
            && said.add(one.description())) {
          found.add(one);
        }
      }
    }
    return found;
  }

  private void explain(Explanations.Explanation code) {
    console.line(code.code() + ": " + code.text());
    if (!code.clause().isEmpty()) {
      console.line("  Clause: " + code.clause());
    }
    code.gradeMeanings().forEach(grade -> console.line("  " + grade));
  }

  private void explain(Declared one) {
    console.line(one.kind().id() + ": " + (one.path().isEmpty() ? one.name() : one.path()));
    console.line(
        "  "
            + (one.description().isEmpty()
                ? "The schema does not describe it."
                : one.description()));
  }
}

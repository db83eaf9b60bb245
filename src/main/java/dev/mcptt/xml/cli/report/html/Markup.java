package dev.mcptt.xml.cli.report.html;

import static j2html.TagCreator.each;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;

import dev.mcptt.xml.cli.report.Signal;
import j2html.tags.DomContent;
import java.util.Collection;
import java.util.Locale;

/** The small pieces that all parts of the page share. */
final class Markup {
  private Markup() {}

  static String style(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static DomContent badge(Level level) {
    return badge(level.words, style(level));
  }

  static DomContent badges(Collection<Level> levels, Collection<Signal> signals) {
    return each(
        each(signals.stream().map(Markup::badge)), each(levels.stream().map(Markup::badge)));
  }

  private static DomContent badge(Signal signal) {
    if (signal == Signal.UNKNOWN) {
      return badge("? " + signal.words, "doubt");
    }
    return signal.isRaised() ? badge("◆ " + signal.words, "raised") : badge(signal.words, "off");
  }

  static DomContent badge(String words, String style) {
    return each(span(words).withClasses("badge", style), text(" "));
  }

  static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  static String count(long number, String one, String many) {
    return number(number) + " " + (number == 1 ? one : many);
  }
}

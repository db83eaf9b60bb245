package dev.mcptt.xml.cli.input;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** IP addresses and ports as logs write them. */
public final class Addresses {
  private static final String ADDRESS =
      "(\\d{1,3}(?:\\.\\d{1,3}){3}|\\[[\\p{XDigit}:.]++]|\\p{XDigit}{0,4}(?::\\p{XDigit}{0,4}){2,7}(?<!:))"
          + "(?:[:.](\\d{1,5}))?(?![\\w:]\\w)";
  private static final String TRANSPORT = "(?:[a-zA-Z]{2,4}[ :/])?";
  private static final Pattern PAIR =
      Pattern.compile(
          "(?<![\\w.:])"
              + ADDRESS
              + "(?: ?> ?| < | to |[^\\d<>]{0,16}?(?:<[-=<]++>?|[-=>]+>) ?"
              + TRANSPORT
              + ")"
              + ADDRESS);
  private static final Pattern ONE = Pattern.compile("(?i)\\b(from|to) " + TRANSPORT + ADDRESS);
  private static final Pattern ONLY_ADDRESS = Pattern.compile(ADDRESS);

  private Addresses() {}

  public static boolean isOne(String text) {
    return ONLY_ADDRESS.matcher(text).matches();
  }

  /**
   * The source and the destination that a line names. An arrow outranks the words beside it, and
   * one that points both ways says nothing.
   */
  public static Passage in(String line) {
    Matcher pair = PAIR.matcher(line);
    if (pair.find()) {
      boolean left = pair.group().contains("<");
      return left && pair.group().contains(">")
          ? Passage.NONE
          : new Passage(0, "", endpoint(pair, left ? 3 : 1), endpoint(pair, left ? 1 : 3));
    }
    String source = "";
    String destination = "";
    for (Matcher one = ONE.matcher(line); one.find(); ) {
      boolean from = one.group(1).length() > 2;
      source = from ? endpoint(one, 2) : source;
      destination = from ? destination : endpoint(one, 2);
    }
    return new Passage(0, "", source, destination);
  }

  private static String endpoint(Matcher found, int group) {
    return Passage.endpoint(
        found.group(group).replace("[", "").replace("]", ""),
        requireNonNullElse(found.group(group + 1), ""));
  }
}

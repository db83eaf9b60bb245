package dev.mcptt.xml.cli.report;

import dev.mcptt.xml.internal.secrecy.Secrets;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds the lines of a message that are encoded or binary, since no mask can see a secret in them.
 * It goes by the text and not by the parts, because the framing may be broken.
 */
public final class EncodedLines {
  private static final Pattern HEADER = Pattern.compile("[\\w-]++[ \\t]*+:|[ \\t]++\\S");
  private static final Pattern ENCODING =
      Pattern.compile(
          "(?i)\\s*+(?:Content-(?:Transfer-)?Encoding|e)[ \\t]*+:(?!\\s*+(?:identity|7bit|8bit|binary)\\s*+$)");
  private static final Pattern BOUNDARY =
      Pattern.compile("(?i)boundary\\s*+=\\s*+\"?([^\";\\s]{1,70})");
  private static final Pattern BASE64 = Pattern.compile("[A-Za-z0-9+/]++={0,2}");
  private static final Pattern LONG_RUN = Pattern.compile("[A-Za-z0-9+/]{60,}+");
  private static final int SHORTEST_BASE64 = 24;
  private static final int MOST_BOUNDARIES = 100;

  private final Set<String> delimiters = new HashSet<>();
  private final Set<String> declared = new HashSet<>();
  private boolean labelled;
  private boolean inside;
  private boolean base64;

  private EncodedLines() {}

  /** The lines count from 0. */
  static BitSet in(String message) {
    EncodedLines reader = new EncodedLines();
    BitSet encoded = new BitSet();
    for (int start = 0, index = 0; start < message.length(); index++) {
      int end = message.indexOf('\n', start);
      end = end < 0 ? message.length() : end;
      encoded.set(index, reader.isEncoded(message.substring(start, end).stripTrailing()));
      start = end + 1;
    }
    return encoded;
  }

  /** For a quotation, which has no lines to go by. */
  private static String withoutRuns(String text) {
    return LONG_RUN.matcher(text).replaceAll("***");
  }

  private boolean isEncoded(String line) {
    inside &= !(line.startsWith("--") && delimiters.stream().anyMatch(line::startsWith));
    if (inside) {
      return true;
    }
    labelled |= ENCODING.matcher(line).lookingAt();
    if (HEADER.matcher(line).lookingAt()) {
      BOUNDARY.matcher(line).results().forEach(found -> declared.add("--" + found.group(1)));
    } else {
      // The boundary of an encoded multipart does not end the encoding.
      if (!labelled && delimiters.size() + declared.size() <= MOST_BOUNDARIES) {
        delimiters.addAll(declared);
      }
      declared.clear();
      inside = labelled || isBinary(line);
      labelled = false;
    }
    base64 = (base64 || line.length() >= SHORTEST_BASE64) && BASE64.matcher(line).matches();
    return base64 || (inside && !line.isEmpty());
  }

  /** One stray control character is a fault to look at, and no reason to hide the line. */
  private static boolean isBinary(String line) {
    long controls = line.chars().filter(c -> c < ' ' && c != '\t' && c != '\r').count();
    long undecodable = line.chars().filter(c -> c == '\uFFFD').count();
    return (controls > 0 && controls + undecodable > 2)
        || line.startsWith("x\uFFFD")
        || line.startsWith("\u001F\uFFFD");
  }

  /** A finding may name a secret's element, so only what it quotes is looked at. */
  public static String maskedInFinding(String message) {
    int start = message.indexOf('"');
    int end = message.lastIndexOf('"') + 1;
    return start < 0
        ? message
        : message.substring(0, start)
            + withoutRuns(Secrets.masked(message.substring(start, end)))
            + message.substring(end);
  }
}

package dev.mcptt.xml.cli.input.log;

import dev.mcptt.xml.cli.input.BodyEnd;
import dev.mcptt.xml.cli.input.Copy;
import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.cli.input.Intake;
import dev.mcptt.xml.cli.input.Signs;
import dev.mcptt.xml.cli.input.log.Originals.Original;
import dev.mcptt.xml.finding.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Makes the octets of a message from its text in a log, which runs on into the lines after it. It
 * finds where the message stops and undoes what saving did to it.
 */
final class Restoration {
  /**
   * @param end where the message stops in the excerpt
   * @param fits whether the Content-Length bears it out
   */
  record Restored(Excerpt excerpt, String octets, int end, Copy copy, boolean fits) {}

  /** How the excerpt came about. */
  enum Extent {
    /** It runs to the next message or the end of the file. */
    WHOLE,
    /** It stops because it is as large as a message may be. */
    FULL,
    /** It was joined from segments, which only the Content-Length can bear out. */
    JOINED
  }

  private static final int SMALLEST_SEGMENT = 100;

  private final Excerpt excerpt;
  private final Intake intake;
  private final boolean plain;
  private final List<Finding> findings = new ArrayList<>();
  private final List<String> changes = new ArrayList<>();
  private boolean keepsLength = true;

  private Restoration(Excerpt original, Intake intake, boolean plain) {
    this.excerpt = new Excerpt();
    this.excerpt.append(original, 0, original.text.length());
    this.intake = intake;
    this.plain = plain;
  }

  /**
   * @param plain whether the file has shown nothing but messages, so that all text is the peer's
   * @param logEndsLinesInLf whether the log's own lines do, which shows that a CRLF is the peer's
   */
  static Restored of(
      Excerpt excerpt,
      Intake intake,
      boolean plain,
      Decoration decoration,
      boolean logEndsLinesInLf,
      Extent extent) {
    Restored asItIs =
        new Restoration(excerpt, intake, plain).restore(decoration, logEndsLinesInLf, extent);
    if ((asItIs.fits() && asItIs.copy().findings().isEmpty()) || extent == Extent.FULL) {
      return asItIs;
    }
    for (Repair repair : Repair.ALL) {
      Excerpt repaired = repair.undo().apply(excerpt);
      if (repaired.text.length() != excerpt.text.length()
          && Intake.startsMessage(repaired.text.toString())) {
        Restoration attempt = new Restoration(repaired, intake, plain);
        attempt.altered(
            "the Content-Length fits only if this copy has " + repair.cause() + "; it was read so");
        Restored restored = attempt.restore(decoration, logEndsLinesInLf, extent);
        if (restored.fits()) {
          return restored;
        }
      }
    }
    return asItIs;
  }

  private Restored restore(Decoration decoration, boolean logEndsLinesInLf, Extent extent) {
    StringBuilder text = excerpt.text;
    if (!plain) {
      undoDots(decoration);
      if (LostLines.restore(
          excerpt, !decoration.prefix().example().isBlank() && !decoration.wraps())) {
        keepsLength = false;
        altered(
            "the log has wrapped lines or left out blank ones, so the Content-Length was not checked");
      }
    }
    Head head = Head.of(text, intake);
    String top = text.substring(0, head.length());
    String rest = text.substring(head.length());
    boolean exact =
        top.endsWith("\r\n")
            && (logEndsLinesInLf || decoration.wraps() || rest.replace("\r\n", "").contains("\n"));
    int closes = BodyEnd.of(rest, head.contentType());
    String near =
        rest.substring(
            0, (int) Math.min(rest.length(), Math.max(closes, 3L * head.declared()) + 8));
    Optional<Original> fitting =
        head.declared() < 0
            ? Optional.empty()
            : likeliest(top, near, head, exact, Signs.isPadding(rest, near.length()));
    if (!Head.endsWithBlankLine(top, top.length()) && head.declared() < 0) {
      cut();
    }
    String body;
    int end;
    if (fitting.isPresent()) {
      body = fitting.get().body();
      end = sameEnd(rest, body);
      if (!fitting.get().doubt().isEmpty()) {
        altered(fitting.get().doubt() + "; it was read so");
      }
    } else {
      boolean mayLackASegment =
          extent == Extent.JOINED && head.declared() - closes > SMALLEST_SEGMENT;
      Optional<String> respaced =
          closes < 0 || head.declared() <= 0 || mayLackASegment
              ? Optional.empty()
              : Spacing.explain(
                  rest.substring(0, afterLine(rest, closes)), head.declared(), exact, !plain);
      respaced.ifPresent(this::excuseLength);
      end = evidentEnd(rest, head, closes, respaced.isPresent() ? Extent.WHOLE : extent);
      body = exact ? rest.substring(0, end) : Originals.withCrlf(rest.substring(0, end));
    }
    if (!exact && (fitting.isEmpty() || !rest.startsWith(body))) {
      changes.add(Copy.LINE_ENDS);
    }
    if (!plain && body.contains("..") && body.chars().allMatch(c -> c < 128)) {
      changes.add("put dots for octets that it cannot print");
    }
    Copy copy =
        new Copy(plain ? Copy.Medium.PLAIN : Copy.Medium.LOG, findings, changes, keepsLength);
    boolean fits =
        fitting.isPresent()
            && (body.isEmpty() || BodyEnd.of(body, head.contentType()) != BodyEnd.OPEN);
    return new Restored(excerpt, Originals.withCrlf(top) + body, head.length() + end, copy, fits);
  }

  private void excuseLength(String change) {
    keepsLength = false;
    changes.add(change);
    altered(
        "the body is whole but does not have its Content-Length; a log, an editor or a mailer may have "
            + change
            + ", so check the length in a capture");
  }

  private void undoDots(Decoration decoration) {
    if ((decoration.suffix().example().equals(".") || Dots.indentTags(excerpt.text))
        && Dots.restore(excerpt.text, false)) {
      changes.add("put dots for tabs");
      altered("the log has dots where only white space can stand; they were read as tabs");
    }
  }

  private void cut() {
    findings.add(
        InputCode.CUT.error(
            1,
            "the file does not have all of this message, which is cut short or interrupted; give the capture or a fuller log"));
  }

  private void altered(String message) {
    findings.add(InputCode.ALTERED.warning(1, 1, message));
  }

  /** Several originals can have one length. Digests and inner lengths then tell which was sent. */
  private Optional<Original> likeliest(
      String top, String near, Head head, boolean exact, boolean isAll) {
    Stream<Original> fitting =
        Originals.of(near, exact).flatMap(one -> fitted(one, head, exact, isAll).stream());
    if (exact || !(near.contains("DigestValue") || near.contains("SIP/2.0"))) {
      return fitting.findFirst();
    }
    List<Original> candidates = fitting.distinct().toList();
    return candidates.stream()
        .filter(
            one ->
                candidates.size() == 1 || intake.isConsistent(Originals.withCrlf(top) + one.body()))
        .findFirst()
        .or(() -> candidates.stream().findFirst());
  }

  /** The body cut to the declared length, if it can end there. */
  private Optional<Original> fitted(Original one, Head head, boolean exact, boolean isAll) {
    String text = one.body();
    int length = head.declared();
    int closes = BodyEnd.of(text, head.contentType());
    int last = closes == BodyEnd.UNKNOWN && !text.endsWith("\n") ? text.length() : closes;
    if (last > 0
        && length > last
        && length - last <= 2
        && !endsLine(text, last)
        && (!plain || last == text.length())) {
      // The last line end went with the end of the file or of a log entry.
      String lineEnd = "\r\n".substring(2 - (length - last));
      return Optional.of(new Original(text.substring(0, last) + lineEnd, one.doubt()));
    }
    if (length > text.length() || length < closes || text.startsWith("\r\n", length - 1)) {
      return Optional.empty();
    }
    String body = text.substring(0, length);
    boolean nothingFollows = isAll && Signs.isPadding(text, length);
    boolean atLineEnd = length == 0 || body.endsWith("\n") || endsLine(text, length);
    boolean fits;
    if (closes < 0) {
      fits =
          nothingFollows
              || (plain
                  ? head.contentType().isEmpty() && length == 0
                  : atLineEnd || (exact && closes == BodyEnd.UNKNOWN));
    } else if (Signs.isPadding(body, closes)) {
      boolean takesTheLogsLineEnd =
          exact
              && !plain
              && body.endsWith("\r\n\n")
              && body.indexOf('\n') == body.indexOf("\r\n") + 1;
      fits =
          !takesTheLogsLineEnd
              && (!plain || atLineEnd || nothingFollows || text.startsWith(LogLines.BOM, length));
    } else {
      // More after the end of the syntax is the peer's only if it cannot be the log's.
      fits =
          (plain && nothingFollows)
              || (atLineEnd
                  && ((exact && body.endsWith("\r\n")) || Signs.ofBody(body.substring(closes))));
    }
    return fits ? Optional.of(new Original(body, one.doubt())) : Optional.empty();
  }

  private static int afterLine(String text, int at) {
    return endsLine(text, at) ? text.indexOf('\n', at) + 1 : at;
  }

  private static boolean endsLine(String text, int at) {
    return text.startsWith("\n", at) || text.startsWith("\r\n", at);
  }

  /** The offset in the copy that matches the end of a body with the same lines. */
  private static int sameEnd(String copy, String body) {
    int at = 0;
    int last = 0;
    for (int lf = body.indexOf('\n'); lf >= 0; lf = body.indexOf('\n', lf + 1)) {
      int next = copy.indexOf('\n', at);
      if (next < 0) {
        return Math.min(copy.length(), at + lf - last);
      }
      at = next + 1;
      last = lf + 1;
    }
    return Math.min(copy.length(), at + body.length() - last);
  }

  /** Where the body stops when the Content-Length does not say. */
  private int evidentEnd(String rest, Head head, int closes, Extent extent) {
    if (extent == Extent.FULL && closes < 0 && (plain || head.declared() > rest.length())) {
      findings.add(intake.tooLarge(1));
      return rest.length();
    }
    if (plain) {
      if (closes == BodyEnd.OPEN && Originals.withCrlf(rest).length() < head.declared()) {
        cut();
      }
      return rest.length();
    }
    if (extent == Extent.JOINED
        || (head.declared() > 0 && (closes == BodyEnd.OPEN || Signs.isPadding(rest, 0)))) {
      cut();
    } else if (closes == BodyEnd.UNKNOWN) {
      keepsLength = false;
    }
    if (closes >= 0) {
      return afterLine(rest, closes);
    }
    if (head.declared() <= 0 && head.contentType().isEmpty()) {
      return 0;
    }
    return head.declared() < 0 ? rest.length() : Math.min(rest.length(), head.declared());
  }
}

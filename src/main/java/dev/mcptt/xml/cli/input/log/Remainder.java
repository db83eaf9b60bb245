package dev.mcptt.xml.cli.input.log;

import dev.mcptt.xml.cli.input.BodyEnd;
import dev.mcptt.xml.cli.input.Copy;
import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.cli.input.Intake;
import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.Signs;
import dev.mcptt.xml.cli.input.StartLine;
import dev.mcptt.xml.finding.Finding;
import java.util.regex.Pattern;

/**
 * Accounts for the text outside messages. A whole body there is handed in. What else looks like SIP
 * or like a body is reported, once for each stretch between two messages.
 */
final class Remainder {
  private static final Pattern DISSECTED =
      Pattern.compile(
          "Session Initiation Protocol(?: \\(|$)|<proto name=\"sip\"|\"sip\\.msg_hdr\"");

  private final Intake intake;
  private final Banner banner;
  private boolean seenText;
  private boolean dissected;
  private boolean accountedFor;
  private int firstStray;
  private int lastStray;
  private boolean headers;
  private int firstMention;
  private int lastMention;
  private int lastLine;
  private String mentioned = "";
  private Excerpt body = new Excerpt();
  private String opening = "";
  private String root = "";
  private int strayBeforeBody;

  Remainder(Intake intake, Banner banner, boolean seenText) {
    this.seenText = seenText;
    this.banner = banner;
    this.intake = intake;
  }

  /** Tells whether the file has shown anything but messages and blank lines. */
  boolean hasText() {
    return seenText;
  }

  /** Tells whether this is Wireshark's tree of fields, in which no message is as it was sent. */
  boolean isDissected() {
    return dissected;
  }

  void add(String text, int line) {
    if (Signs.isPadding(text, text.startsWith(LogLines.BOM) ? 3 : 0)) {
      return;
    }
    seenText = true;
    lastLine = Math.max(lastLine, line);
    banner.add(text);
    if (!dissected
        && (text.contains("Session Init") || text.contains("\"sip"))
        && DISSECTED.matcher(text).find()) {
      dissected = true;
      report(
          InputCode.DISSECTED.error(
              line,
              "this is Wireshark's dissection, which does not have the messages as they were sent; give the capture itself"));
    }
    int opens = Signs.bodyStart(text);
    if (opens >= 0 && (root.isEmpty() || text.startsWith(root + " ", opens + 1))) {
      body = new Excerpt();
      opening = text;
      root = BodyEnd.rootName(text.substring(opens) + " ");
      strayBeforeBody =
          firstStray == 0 && Signs.ofBody(text.substring(0, opens)) ? line : firstStray;
    }
    String uncovered = Signs.uncovered(text);
    boolean header = Signs.ofHeader(uncovered);
    StartLine start = StartLine.find(text, 0);
    if (header || Signs.ofBody(uncovered)) {
      firstStray = firstStray == 0 ? line : Math.min(firstStray, line);
      lastStray = Math.max(lastStray, line);
      headers |= header;
    } else if (start != null) {
      firstMention = firstMention == 0 ? line : firstMention;
      lastMention = line;
      mentioned = text.substring(start.start(), start.end());
    }
    if (!root.isEmpty() && !headers && !dissected && !accountedFor) {
      addToBody(text, line, body.text.isEmpty() ? opens : -1);
    }
  }

  /** Its lines count as stray until it turns out whole. The start is -1 after its first line. */
  private void addToBody(String text, int line, int start) {
    String lead = text.split("<", 2)[0].stripTrailing();
    int from = start >= 0 ? start : new Shape(lead).lengthIn(opening) < 0 ? 0 : lead.length();
    body.text.append(start < 0 ? "\n" : "");
    Escapes.ofXml(opening).append(new LogLines.Line(text, "", line, 1), from, text.length(), body);
    boolean last = text.contains("/" + root) || body.text.length() > intake.largestMessage();
    if (last || (start >= 0 && text.contains("/>"))) {
      int end = BodyEnd.of(body.text.toString(), "");
      root = last || end > 0 ? "" : root;
      if (end > 0 && intake.body(body.text.substring(0, end), body)) {
        firstStray = strayBeforeBody;
        add(body.text.substring(end), line);
      }
    }
  }

  /** The message before was reported as not whole, so what is left of it needs no finding. */
  void excuse() {
    accountedFor = true;
  }

  /** Ends a stretch at a message, and returns what its banner says. */
  Passage endAt(String firstLine, int start) {
    // A packet printer sums a packet up by its start line, and then prints all of it.
    if (firstMention == lastMention && firstLine.contains(mentioned)) {
      firstMention = 0;
    }
    reportStretch(false);
    if (start > 0 && start < 300 && firstLine.lastIndexOf("</", start) < 0) {
      banner.add(firstLine.substring(0, start));
    }
    return banner.take();
  }

  void endOfFile() {
    reportStretch(lastMention == lastLine || intake.messages() == 0);
  }

  private void reportStretch(boolean mentionIsCut) {
    if (dissected || accountedFor) {
      firstStray = 0;
    }
    if (firstStray > 0) {
      report(
          InputCode.STRAY.error(
              firstStray,
              (lastStray > firstStray ? "the text from here to line " + lastStray : "this line")
                  + (headers
                      ? " looks like SIP but has no start line with headers on lines of their own, so it was not checked; give the capture or a fuller log"
                      : " looks like an MCPTT body but is in no SIP message and cannot be taken out whole, so it was not checked; save the body as a file of its own, or give the capture")));
    } else if (firstMention > 0 && !dissected) {
      String words = "a SIP start line has no headers after it, so there was no message to check";
      report(
          mentionIsCut
              ? InputCode.CUT.error(firstMention, words + "; give the capture or a fuller log")
              : InputCode.CUT.warning(firstMention, 1, words));
    }
    firstStray = 0;
    lastStray = 0;
    firstMention = 0;
    root = "";
    headers = false;
    accountedFor = false;
  }

  private void report(Finding finding) {
    intake.unread(Copy.Medium.LOG, Passage.NONE, finding);
  }
}

package dev.mcptt.xml.cli.input.file;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.input.BodyEnd;
import dev.mcptt.xml.cli.input.Copy;
import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.cli.input.Intake;
import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.Signs;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.cli.input.capture.CaptureReader;
import dev.mcptt.xml.cli.input.capture.Tshark;
import dev.mcptt.xml.cli.input.log.LogReader;
import dev.mcptt.xml.cli.input.log.ScenarioReader;
import dev.mcptt.xml.limit.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads a file as what its content is: a body, a SIPp scenario, a capture or a log. */
public final class Inputs {
  private static final Pattern MARKUP =
      Pattern.compile("(?:\u00EF\u00BB\u00BF|[\\s\\x00])*+(?:<[?!A-Za-z_]|<?\\z)");
  // Words with a space or a colon among them are a log's.
  private static final Pattern STRAY_START = Pattern.compile("\\s*+[^<\\s:]{0,80}+\\s*+<[?A-Za-z]");

  private final McpttXml xml;
  private final Tshark tshark;
  private final Console console;

  public Inputs(McpttXml xml, Tshark tshark, Console console) {
    this.xml = xml;
    this.tshark = tshark;
    this.console = console;
  }

  /** Gives the units of a file as they are found, and holds only one at a time. */
  public void read(InputFile file, Consumer<Unit> each) throws IOException {
    Path path = file.path();
    try (InputStream opened = path == null ? null : Files.newInputStream(path)) {
      long size = path == null ? 0 : Files.size(path);
      FileContent content =
          new FileContent(
              opened == null ? console.in : opened,
              octets -> console.progress(() -> progress(octets, size) + " of " + file.name()));
      Intake intake = new Intake(file.name(), xml, each);
      String start = content.start();
      if (content.isCapture()) {
        CaptureReader.read(tshark, content.octets(), intake);
      } else if (BodyEnd.rootName(start).equals("scenario")) {
        ScenarioReader.read(content.text(), intake);
      } else if (isBody(start)) {
        each.accept(
            Unit.ofBody(
                file.name(), content.octets().readNBytes(xml.limits().get(Limit.BYTES) + 1)));
      } else if (Intake.startsMessage(start)
          || (Signs.ofText(start.substring(0, Math.min(start.length(), 128)))
              && Signs.ofSip(start))) {
        readLog(content.text(), intake);
      } else {
        readUnknown(file, content, intake);
      }
      if (!content.damage().isEmpty()) {
        intake.unread(
            Copy.Medium.LOG,
            Passage.NONE,
            InputCode.CUT.error(
                0, "the gzip file is damaged, so its rest was not checked: " + content.damage()));
      }
    }
  }

  private static String progress(long octets, long size) {
    return octets / 1_000_000
        + " MB"
        + (size >= octets && size > 0 ? " (" + 100 * octets / size + "%)" : "");
  }

  /** XML with no SIP in it is refused as a body if it is none, and so is a body after some junk. */
  private static boolean isBody(String start) {
    return Signs.isOurRoot(BodyEnd.rootName(start))
        || ((MARKUP.matcher(start).lookingAt()
                || (STRAY_START.matcher(start).lookingAt() && Signs.ofBody(start)))
            && !Signs.ofSip(start));
  }

  /** tshark knows many formats of capture, but reads most of them only from a file. */
  private void readUnknown(InputFile file, FileContent content, Intake intake) throws IOException {
    Path path = file.path();
    if (path != null && Files.isRegularFile(path)) {
      readCaptureOrLog(path, content.text(), intake);
      return;
    }
    Path copy = Files.createTempFile("mcptt-xml", "");
    // An interrupted run does not get to the finally.
    copy.toFile().deleteOnExit();
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        content.text().transferTo(out);
      }
      try (InputStream text = Files.newInputStream(copy)) {
        readCaptureOrLog(copy, text, intake);
      }
    } finally {
      Files.delete(copy);
    }
  }

  private void readCaptureOrLog(Path path, InputStream text, Intake intake) throws IOException {
    if (tshark.recognises(path)) {
      CaptureReader.read(tshark, path, intake, frame -> console.progress(() -> "frame " + frame));
    } else {
      readLog(text, intake);
    }
  }

  private static void readLog(InputStream text, Intake intake) throws IOException {
    LogReader.read(text, intake);
    if (intake.isEmpty()) {
      intake.unread(
          Copy.Medium.LOG,
          Passage.NONE,
          InputCode.NOTHING.error(
              0,
              "the file is not XML, has no SIP message, and is no capture that an installed tshark knows;"
                  + " unpack an archive, and for a hex dump or a list of packets give the capture"));
    }
  }
}

package dev.mcptt.xml.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.internal.io.Encodings;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import dev.mcptt.xml.sip.SipMessage;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Reads a file as what its content is: a body, SIP messages or a capture. */
final class Units {
  static final int HEAD = 8192;
  // A trace is read whole, so it has a bound too.
  private static final int BODIES_IN_A_TRACE = 64;

  private Units() {}

  /** Visits the units of some paths. A file that fails is reported, and the others go on. */
  static void forEach(List<String> paths, McpttXml xml, Console console, Consumer<Unit> each) {
    InputFile.forEach(paths, console, file -> read(file, xml, console, each));
  }

  static void read(InputFile file, McpttXml xml, Console console, Consumer<Unit> each)
      throws IOException {
    Path path = file.path();
    try (InputStream opened = path == null ? null : Files.newInputStream(path)) {
      PushbackInputStream in = new PushbackInputStream(opened == null ? console.in : opened, HEAD);
      byte[] head = in.readNBytes(HEAD);
      in.unread(head);
      int limit = xml.limits().get(Limit.BYTES);
      if (Capture.isCapture(head)) {
        Capture.read(in, console, (frame, bytes) -> messages(file, frame, bytes, xml, each));
      } else if (SipMessage.isMessage(asUtf8(head))) {
        int most =
            (int)
                Math.min(
                    (long) Math.max(limit, Limits.defaults().get(Limit.BYTES)) * BODIES_IN_A_TRACE,
                    Integer.MAX_VALUE - 16);
        byte[] trace = in.readNBytes(most + 1);
        if (trace.length > most) {
          throw new IOException(
              "the trace has more than "
                  + most
                  + " bytes; split it, or raise --limit bytes=N, of which it may have "
                  + BODIES_IN_A_TRACE
                  + " times");
        }
        messages(file, 0, asUtf8(trace), xml, each);
      } else {
        each.accept(new Unit(Origin.of(file.name()), in.readNBytes(limit + 1), null));
      }
    }
  }

  private static void messages(
      InputFile file, long frame, byte[] bytes, McpttXml xml, Consumer<Unit> each) {
    int number = 0;
    for (SipMessage message : SipMessage.parseAll(bytes, xml)) {
      each.accept(
          new Unit(
              new Origin(file.name(), frame, message.header("Call-ID").orElse(""), ++number, 0),
              new byte[0],
              message));
    }
  }

  /** SIP is never UTF-16 on the wire, but Windows saves a trace so. */
  static byte[] asUtf8(byte[] bytes) {
    Charset evident = Encodings.evident(bytes);
    return evident == null || evident.equals(UTF_8)
        ? bytes
        : new String(bytes, evident).getBytes(UTF_8);
  }
}

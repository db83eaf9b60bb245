package dev.mcptt.xml.cli.input.capture;

import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.cli.input.Intake;
import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.finding.Finding;
import java.util.regex.Pattern;

/** Tells from its octets whether a stream is WebSocket or HEP; any other may be bare SIP. */
final class Unwrapper implements Receiver {
  private static final Pattern HANDSHAKE = Pattern.compile("GET |HTTP/1\\.1 101");
  private static final Pattern UPGRADE = Pattern.compile("(?im)^Upgrade: *+websocket");
  private static final int LONGEST_HANDSHAKE = 1 << 14;

  private enum State {
    BARE,
    HANDSHAKE,
    WEB_SOCKET,
    HEP,
    /** Wrapped, and a gap has hidden where the next frame starts. */
    ADRIFT
  }

  private final Ledger ledger;
  private final SipStream bare;
  private final StringBuilder buffer = new StringBuilder();
  private WebSocket webSocket = new WebSocket();
  private State state = State.BARE;
  private Passage last = Passage.NONE;

  Unwrapper(Ledger ledger, String hosts, boolean likelySip) {
    this.ledger = ledger;
    this.bare = new SipStream(ledger, hosts, likelySip);
  }

  /** Tells whether octets begin with something that we can read without those before them. */
  static boolean isStart(String octets) {
    return Intake.startsMessage(octets)
        || octets.startsWith(Hep.MAGIC)
        || HANDSHAKE.matcher(octets).lookingAt()
        || WebSocket.startsSipFrame(octets);
  }

  static Finding unreadable(String what) {
    return InputCode.WRAPPER.error(0, what + ", so any SIP in it was not checked");
  }

  @Override
  public void accept(String octets, Passage seen) {
    last = seen;
    if (state == State.BARE || state == State.ADRIFT) {
      if (octets.startsWith(Hep.MAGIC)) {
        state = State.HEP;
      } else if (WebSocket.startsSipFrame(octets) && !bare.isInMessage()) {
        state = State.WEB_SOCKET;
      } else if (HANDSHAKE.matcher(octets).lookingAt() && !bare.isInMessage()) {
        state = State.HANDSHAKE;
      } else {
        if (state == State.BARE) {
          bare.accept(octets, seen);
        }
        return;
      }
    }
    buffer.append(octets);
    if (state == State.HANDSHAKE) {
      readHandshake();
    }
    while (state == State.WEB_SOCKET || state == State.HEP) {
      int length = state == State.HEP ? Hep.length(buffer) : WebSocket.length(buffer);
      if (length > ledger.intake.largestMessage() - webSocket.held()) {
        gap(ledger.intake.tooLarge(0), seen);
      } else if (length < 0 || length > buffer.length()) {
        break;
      } else {
        String frame = buffer.substring(0, length);
        buffer.delete(0, length);
        if (state == State.HEP) {
          Hep.read(frame, seen, ledger);
        } else {
          webSocket.read(frame, seen, ledger);
        }
      }
    }
    buffer.trimToSize();
  }

  private void readHandshake() {
    int end = buffer.indexOf("\r\n\r\n");
    if (end >= 0 && UPGRADE.matcher(buffer).region(0, end).find()) {
      state = State.WEB_SOCKET;
      buffer.delete(0, end + 4);
    } else if (end >= 0 || buffer.length() > LONGEST_HANDSHAKE) {
      state = State.BARE;
      bare.accept(buffer.toString(), last);
      buffer.setLength(0);
    }
  }

  @Override
  public void gap(Finding why, Passage seen) {
    buffer.setLength(0);
    if (state == State.BARE || state == State.HANDSHAKE) {
      state = State.BARE;
      bare.gap(why, seen);
    } else {
      ledger.unread(seen, why);
      state = State.ADRIFT;
      webSocket = new WebSocket();
    }
  }

  @Override
  public void close() {
    if (state != State.HANDSHAKE && (!buffer.isEmpty() || webSocket.isInMessage())) {
      ledger.unread(
          last,
          InputCode.CUT.error(0, "the stream ends in the middle of a WebSocket or HEP frame"));
    }
    bare.close();
  }

  @Override
  public int held() {
    return buffer.length() + webSocket.held() + bare.held();
  }
}

package dev.mcptt.xml.cli.input.capture;

import dev.mcptt.xml.cli.input.Copy;
import dev.mcptt.xml.cli.input.FilePositions;
import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.cli.input.Intake;
import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.Signs;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.sip.SipMessage;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Books what a capture holds: messages, what was lost, and what is encrypted. */
final class Ledger {
  private static final int MOST_REMEMBERED = 4096;

  /** The first packet of some encrypted traffic between two hosts. */
  private record Encrypted(Passage seen, String hosts, boolean ipsec, boolean likelySip) {}

  final Intake intake;
  private final Set<String> sipHosts = new HashSet<>();
  private final Map<String, Encrypted> encrypted = new LinkedHashMap<>();

  Ledger(Intake intake) {
    this.intake = intake;
  }

  /** Takes what its transport says is a whole, unless there is a finding that it is not. */
  void datagram(String octets, Passage seen, Finding... notWhole) {
    if (Intake.startsMessage(octets)) {
      List<SipMessage> messages = intake.frame(octets);
      messages.subList(0, messages.size() - 1).forEach(message -> message(message, seen));
      message(messages.get(messages.size() - 1), seen, notWhole);
    } else if (notWhole.length > 0) {
      unread(seen, notWhole[0]);
    } else if (Signs.ofEither(octets)) {
      unread(
          seen,
          InputCode.WRAPPER.error(
              0,
              "the packet has what looks like SIP or an MCPTT body, but does not start with a SIP request or status line;"
                  + " if a protocol wraps it, export the messages from that"));
    }
  }

  void message(SipMessage message, Passage seen, Finding... notWhole) {
    int before = message.line() - 1;
    FilePositions inMessage =
        (line, column) -> new FilePositions.LineAndColumn(Math.max(1, line - before), column);
    intake.message(message, seen, inMessage, Copy.exact(Copy.Medium.CAPTURE, notWhole));
  }

  void unread(Passage seen, Finding why) {
    intake.unread(Copy.Medium.CAPTURE, seen, why);
  }

  void sipBetween(String hosts) {
    if (sipHosts.size() < MOST_REMEMBERED) {
      sipHosts.add(hosts);
    }
  }

  boolean hasSipBetween(String hosts) {
    return sipHosts.contains(hosts);
  }

  /**
   * @param wasReadable whether earlier packets of its stream were decrypted
   */
  void encrypted(Packet packet, boolean wasReadable) {
    boolean likelySip = packet.usesSipPort() || (wasReadable && hasSipBetween(packet.hosts()));
    boolean ipsec = packet.transport().equals("esp");
    String key = packet.hosts() + ipsec + likelySip;
    if (!encrypted.containsKey(key) && (encrypted.size() < MOST_REMEMBERED || likelySip)) {
      encrypted.put(key, new Encrypted(packet.seen(), packet.hosts(), ipsec, likelySip));
    }
  }

  /**
   * Encrypted traffic is taken for SIP on SIP's ports, and as IPsec between hosts that spoke SIP,
   * which is how IMS goes on after the first REGISTER. The rest gets one finding.
   */
  void close() {
    boolean told = false;
    for (Encrypted one : encrypted.values()) {
      boolean isSip = one.likelySip() || (one.ipsec() && hasSipBetween(one.hosts()));
      String words =
          "traffic between "
              + one.hosts()
              + " is encrypted with "
              + (one.ipsec() ? "IPsec" : "TLS")
              + ", so any SIP in it was not checked; "
              + (one.ipsec()
                  ? "enter its security associations in Wireshark's preferences for ESP"
                  : "give its key log with --tls-keys, and capture the handshake too");
      if (isSip || (!told && intake.messages() == 0)) {
        unread(one.seen(), InputCode.ENCRYPTED.error(0, words));
      } else if (!told) {
        unread(one.seen(), InputCode.ENCRYPTED.warning(0, 0, words));
      }
      told |= !isSip;
    }
  }
}

package dev.mcptt.xml.cli.input.capture;

import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.finding.Finding;

/** Takes the octets of one direction of a connection, in order. */
interface Receiver {
  void accept(String octets, Passage seen);

  /** Octets are missing here, for the reason given. */
  void gap(Finding why, Passage seen);

  void close();

  /** How many octets it holds. */
  int held();
}

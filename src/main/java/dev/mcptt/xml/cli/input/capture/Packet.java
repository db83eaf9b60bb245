package dev.mcptt.xml.cli.input.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.Times;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One line of tshark's output. In a tunnel a field occurs once for each layer, innermost last. */
final class Packet {
  /** What we ask tshark for, in this order. */
  enum Field {
    NUMBER("frame.number"),
    TIME("frame.time_epoch"),
    PROTOCOLS("frame.protocols"),
    LENGTH("frame.len"),
    CAPTURED("frame.cap_len"),
    IP_SOURCE("ip.src"),
    IP_DESTINATION("ip.dst"),
    IP_ID("ip.id"),
    IP_MORE("ip.flags.mf"),
    IP_OFFSET("ip.frag_offset"),
    IP_PARTS("ip.fragment"),
    IPV6_SOURCE("ipv6.src"),
    IPV6_DESTINATION("ipv6.dst"),
    IPV6_ID("ipv6.fraghdr.ident"),
    IPV6_OFFSET("ipv6.fraghdr.offset"),
    IPV6_PARTS("ipv6.fragment"),
    UDP_SOURCE("udp.srcport"),
    UDP_DESTINATION("udp.dstport"),
    UDP_LENGTH("udp.length"),
    UDP_PAYLOAD("udp.payload"),
    TCP_SOURCE("tcp.srcport"),
    TCP_DESTINATION("tcp.dstport"),
    TCP_SEQUENCE("tcp.seq_raw"),
    TCP_ACKNOWLEDGED("tcp.ack_raw"),
    TCP_FLAGS("tcp.flags"),
    TCP_LENGTH("tcp.len"),
    TCP_PAYLOAD("tcp.payload"),
    SCTP_SOURCE("sctp.srcport"),
    SCTP_DESTINATION("sctp.dstport"),
    SCTP_SEQUENCE("sctp.data_tsn_raw"),
    SCTP_PROTOCOL("sctp.data_payload_proto_id"),
    SCTP_BEGINS("sctp.data_b_bit"),
    SCTP_ENDS("sctp.data_e_bit"),
    TLS_DATA("tls.app_data"),
    DTLS_DATA("dtls.app_data"),
    EXPORTED("exported_pdu.exported_pdu"),
    /** What no dissector took: a fragment, an SCTP chunk, or what was decrypted. */
    DATA("data.data");

    final String tsharkName;

    Field(String tsharkName) {
      this.tsharkName = tsharkName;
    }
  }

  private static final Set<String> TRANSPORTS = Set.of("udp", "tcp", "sctp", "esp");
  private static final Set<String> SIP_PORTS = Set.of("5060", "5061");

  private final Map<Field, String> fields = new EnumMap<>(Field.class);
  private final List<String> layers;
  private final int network;
  private final int transport;

  Packet(String line) {
    Iterator<String> values = List.of(line.split("\t", -1)).iterator();
    for (Field field : Field.values()) {
      fields.put(field, values.hasNext() ? values.next() : "");
    }
    layers = List.of(text(Field.PROTOCOLS).split(":", -1));
    network = Math.max(layers.lastIndexOf("ip"), layers.lastIndexOf("ipv6"));
    int last = layers.size() - 1;
    while (last > network && !TRANSPORTS.contains(layers.get(last))) {
      last--;
    }
    transport = last > network ? last : -1;
  }

  String text(Field field) {
    return fields.getOrDefault(field, "");
  }

  boolean has(Field field) {
    return !text(field).isEmpty();
  }

  List<String> all(Field field) {
    return has(field) ? List.of(text(field).split(",", -1)) : List.of();
  }

  String last(Field field) {
    return text(field).substring(text(field).lastIndexOf(',') + 1);
  }

  long number(Field field) {
    return has(field) ? Long.decode(last(field)) : 0;
  }

  /** Versions of tshark differ in how they write a flag. */
  static boolean isSet(String flag) {
    return flag.equals("1") || flag.equals("True");
  }

  /** One character for each octet. tshark has words for a field without octets. */
  static String octets(String hex) {
    return hex.startsWith("<")
        ? ""
        : new String(HexFormat.of().parseHex(hex.replace(":", "")), ISO_8859_1);
  }

  /** The innermost transport: udp, tcp, sctp, esp, or empty. */
  String transport() {
    return transport < 0 ? "" : layers.get(transport);
  }

  /** Tells whether a protocol stands on top of the innermost transport. */
  boolean carries(String protocol) {
    return layers.lastIndexOf(protocol) > Math.max(transport, network);
  }

  boolean isCut() {
    return number(Field.CAPTURED) < number(Field.LENGTH);
  }

  private boolean isIpv6() {
    return network >= 0 && layers.get(network).equals("ipv6");
  }

  /** Tells whether a datagram was longer than the octets that the capture has of it. */
  boolean lacksPayload() {
    return transport().equals("udp")
        ? last(Field.UDP_PAYLOAD).length() / 2 < number(Field.UDP_LENGTH) - 8
        : isCut();
  }

  /** Tells whether this is a fragment that tshark could not join with the others, as yet. */
  boolean isFragment() {
    return transport < 0
        && (isIpv6()
            ? carries("ipv6.fraghdr")
            : isSet(last(Field.IP_MORE)) || number(Field.IP_OFFSET) > 0);
  }

  /** The same for all fragments of one datagram. */
  String datagram() {
    return host(true) + " " + host(false) + " " + last(isIpv6() ? Field.IPV6_ID : Field.IP_ID);
  }

  String fragmentPlace() {
    return datagram() + " " + last(isIpv6() ? Field.IPV6_OFFSET : Field.IP_OFFSET);
  }

  private String host(boolean source) {
    return isIpv6()
        ? last(source ? Field.IPV6_SOURCE : Field.IPV6_DESTINATION)
        : last(source ? Field.IP_SOURCE : Field.IP_DESTINATION);
  }

  private String port(boolean source) {
    return switch (transport()) {
      case "udp" -> last(source ? Field.UDP_SOURCE : Field.UDP_DESTINATION);
      case "tcp" -> last(source ? Field.TCP_SOURCE : Field.TCP_DESTINATION);
      case "sctp" -> last(source ? Field.SCTP_SOURCE : Field.SCTP_DESTINATION);
      default -> "";
    };
  }

  boolean usesSipPort() {
    return SIP_PORTS.contains(port(true)) || SIP_PORTS.contains(port(false));
  }

  /** The two hosts, whichever of them sent it. */
  String hosts() {
    String one = host(true);
    String other = host(false);
    return one.compareTo(other) < 0 ? one + " and " + other : other + " and " + one;
  }

  Passage seen() {
    return new Passage(
        number(Field.NUMBER),
        Times.ofField(text(Field.TIME)),
        Passage.endpoint(host(true), port(true)),
        Passage.endpoint(host(false), port(false)));
  }
}

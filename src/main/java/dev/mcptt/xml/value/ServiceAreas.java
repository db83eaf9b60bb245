package dev.mcptt.xml.value;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * MBMS service area identities.
 *
 * @param codes at least one, each from 0 to 65535
 */
public record ServiceAreas(List<Integer> codes) {
  /** Checks the codes. */
  public ServiceAreas {
    if (codes.isEmpty()) {
      throw new IllegalArgumentException("there must be at least one service area");
    }
    codes.forEach(code -> Checks.range("a service area code", code, 0, 0xFFFF));
    codes = List.copyOf(codes);
  }

  /** Returns the areas with these codes. */
  public static ServiceAreas of(int... codes) {
    return new ServiceAreas(Arrays.stream(codes).boxed().toList());
  }

  /**
   * Parses one code of 2 octets, or the list of TS 29.061: an octet with the count less one, then
   * the codes.
   */
  public static ServiceAreas ofHex(String hex) {
    ByteBuffer octets = ByteBuffer.wrap(HexFormat.of().parseHex(hex));
    if (octets.limit() != 2
        && (octets.limit() == 0
            || 2 * (Byte.toUnsignedInt(octets.get()) + 1) != octets.remaining())) {
      throw new IllegalArgumentException(
          "expected one code of 2 octets, or a count octet and that many codes plus one");
    }
    List<Integer> codes = new ArrayList<>();
    while (octets.hasRemaining()) {
      codes.add(Short.toUnsignedInt(octets.getShort()));
    }
    return new ServiceAreas(codes);
  }

  /** Returns the list of TS 29.061 in hex, which holds at most 256 codes. */
  public String hex() {
    return String.format(
            Locale.ROOT,
            "%02X",
            Checks.range("the number of service areas", codes.size(), 1, 256) - 1)
        + codes.stream()
            .map(code -> String.format(Locale.ROOT, "%04X", code))
            .collect(Collectors.joining());
  }
}

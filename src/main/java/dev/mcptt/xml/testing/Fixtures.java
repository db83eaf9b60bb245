package dev.mcptt.xml.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.protection.Xpk;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** The catalogue of fixtures. */
public final class Fixtures {
  /** The MCPTT ID that the test keys are derived with. */
  public static final String TEST_USER = "sip:engine-7@fire.example";

  private static final String TEST_XPK = "000102030405060708090a0b0c0d0e0f";
  private static final String TEST_XPK_ID = "20000001";
  private static final List<Fixture> ALL =
      new String(resource("index.tsv"), UTF_8).lines().map(Fixture::new).toList();

  private Fixtures() {}

  /** Returns every fixture. */
  public static List<Fixture> all() {
    return ALL;
  }

  /** Returns the fixtures of one category. */
  public static List<Fixture> of(Fixture.Category category) {
    return ALL.stream().filter(fixture -> fixture.category() == category).toList();
  }

  /**
   * Returns one fixture.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public static Fixture named(String name) {
    return ALL.stream()
        .filter(fixture -> fixture.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> {
              List<Fixture> near =
                  ALL.stream()
                      .filter(
                          fixture ->
                              Arrays.stream(name.toLowerCase(Locale.ROOT).split("\\W+"))
                                  .anyMatch(
                                      word -> word.length() > 2 && fixture.name().contains(word)))
                      .limit(8)
                      .toList();
              return new IllegalArgumentException(
                  "there is no fixture \""
                      + name
                      + "\""
                      + (near.isEmpty()
                          ? "; list them to see the names"
                          : "; near it are " + near));
            });
  }

  /** Returns the key of the protected fixtures. It is public, so it protects nothing. */
  public static Xpk testKey() {
    return Xpk.of(HexFormat.of().parseHex(TEST_XPK), HexFormat.fromHexDigits(TEST_XPK_ID));
  }

  /** Returns the protection that opens the protected fixtures. */
  public static Protection testProtection() {
    return Protection.of(testKey(), TEST_USER);
  }

  /** Returns the test key as the text of a key file for the command line. */
  public static String testKeyFile() {
    return "xpk=" + TEST_XPK + "\nxpk-id=" + TEST_XPK_ID + "\nuser=" + TEST_USER + "\n";
  }

  static byte[] resource(String name) {
    try (InputStream in = Fixtures.class.getResourceAsStream(name)) {
      return requireNonNull(in, name).readAllBytes();
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}

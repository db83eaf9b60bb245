package dev.mcptt.xml.cli.examination;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.internal.crypto.KeyDerivation;
import dev.mcptt.xml.internal.io.Encodings;
import dev.mcptt.xml.protection.HopKeys;
import dev.mcptt.xml.protection.Xpk;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a key file. No message quotes the file. */
public final class KeyFile {
  public static final String OPTION =
      "A file with the properties xpk and xpk-id (hex) and user, or a folder of them. To open several hops, give it several times.";
  public static final String UNSIGNED_OPTION =
      "With --key: takes a SIP message that has no signatures part.";

  private static final int LONGEST = 1 << 16;
  private static final Set<String> NAMES = Set.of("xpk", "xpk-id", "user");
  private static final Pattern SIGN = Pattern.compile("(?m)^\\W*+xpk(?:-id)?+ *+[=:]");

  private KeyFile() {}

  /** Tells whether a file in a folder of keys is meant as one. */
  static boolean isOne(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return SIGN.matcher(new String(in.readNBytes(LONGEST), ISO_8859_1).replace("\0", "")).find();
    }
  }

  static HopKeys read(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(LONGEST);
    }
    Settings properties = new Settings();
    try {
      properties.load(
          new StringReader(
              requireNonNullElse(Encodings.evident(bytes), UTF_8)
                  .newDecoder()
                  .decode(ByteBuffer.wrap(bytes))
                  .toString()
                  .replace("\uFEFF", "")));
    } catch (CharacterCodingException notText) {
      throw new IOException(file + ": save the key file as UTF-8", notText);
    } catch (IllegalArgumentException brokenEscape) {
      throw new IOException(file + ": a backslash in the key file starts no escape", brokenEscape);
    }
    if (!properties.repeated.isEmpty()) {
      throw new IOException(
          file
              + ": the key file has "
              + properties.repeated
              + " twice; put each key in a file of its own, and give --key for each");
    }
    byte[] xpk = hex(properties, "xpk", KeyDerivation.KEY_OCTETS, file);
    int id = ByteBuffer.wrap(hex(properties, "xpk-id", Integer.BYTES, file)).getInt();
    String user = properties.getProperty("user", "").strip();
    if (user.isEmpty()) {
      throw new IOException(
          file
              + ": the key file needs the property user, the MCPTT ID that the keys are derived with");
    }
    return Xpk.of(xpk, id).derive(user);
  }

  /** Properties alone would keep the quotation marks, and the last of two values. */
  private static final class Settings extends Properties {
    private static final long serialVersionUID = 1;
    private String repeated = "";

    @Override
    public synchronized @Nullable Object put(Object name, Object value) {
      if (containsKey(name)) {
        // Any other name may be a key on a line of its own.
        repeated = NAMES.contains(name.toString()) ? "the property " + name : "a property";
      }
      return super.put(name, value.toString().strip().replaceFirst("^([\"'])(.*)\\1$", "$2"));
    }
  }

  private static byte[] hex(Properties properties, String name, int octets, Path file)
      throws IOException {
    String digits = properties.getProperty(name, "").strip().replaceFirst("^0[xX]", "");
    if (!digits.matches("\\p{XDigit}{" + 2 * octets + "}")) {
      throw new IOException(
          file
              + ": the key file needs the property "
              + name
              + " with "
              + 2 * octets
              + " hex digits");
    }
    return HexFormat.of().parseHex(digits);
  }
}

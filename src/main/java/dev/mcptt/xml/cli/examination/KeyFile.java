package dev.mcptt.xml.cli.examination;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.internal.crypto.KeyDerivation;
import dev.mcptt.xml.internal.io.Encodings;
import dev.mcptt.xml.protection.Protection;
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

/** Reads a key file. No message quotes the file. */
public final class KeyFile {
  public static final String OPTION = "A file with the properties xpk and xpk-id (hex) and user.";
  public static final String UNSIGNED_OPTION =
      "With --key: takes a SIP message that has no signatures part.";
  private static final int LONGEST = 1 << 16;

  private KeyFile() {}

  public static Protection read(Path file, boolean allowUnsigned) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": the key file is a folder");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(LONGEST);
    }
    Properties properties = new Properties();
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
    }
    byte[] xpk = hex(properties, "xpk", KeyDerivation.KEY_OCTETS, file);
    int id = ByteBuffer.wrap(hex(properties, "xpk-id", Integer.BYTES, file)).getInt();
    String user = properties.getProperty("user", "").strip();
    if (user.isEmpty()) {
      throw new IOException(
          file
              + ": the key file needs the property user, the MCPTT ID that the keys are derived with");
    }
    return Protection.of(Xpk.of(xpk, id), user).requiringSignatures(!allowUnsigned);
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

package dev.mcptt.xml.body;

import dev.mcptt.xml.bind.xenc.EncryptedData;
import dev.mcptt.xml.internal.binding.Cursor;
import dev.mcptt.xml.internal.binding.Reading;
import dev.mcptt.xml.internal.binding.Writing;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.syntax.Namespaces;
import dev.mcptt.xml.internal.uri.EncryptedUri;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads and writes encrypted content as it stands. */
final class EncryptedValues {

  private static final Key<EncryptedData, String> TYPE = Key.of("@Type", ValueType.TEXT);
  private static final Key<EncryptedData, String> KEY_NAME =
      Key.of("KeyInfo/KeyName", ValueType.TEXT);
  private static final Key<EncryptedData, String> ALGORITHM =
      Key.of("EncryptionMethod/@Algorithm", ValueType.TEXT);
  private static final Key<EncryptedData, String> CIPHER_VALUE =
      Key.of("CipherData/CipherValue", ValueType.TEXT);

  private EncryptedValues() {}

  /** Looks below the element too, since a value such as a position is made of several. */
  static boolean holdsEncrypted(Spot spot) {
    Cursor element = spot.element();
    if (isEncrypted(spot) || spot.attribute() != null) {
      return isEncrypted(spot);
    }
    ElementType type = element.decl().type;
    return type.attributes.stream()
            .anyMatch(
                attribute ->
                    Reading.rawAttribute(element, attribute) != null
                        && isEncrypted(new Spot(element, attribute)))
        || type.children.stream()
            .flatMap(child -> element.children(child).stream())
            .anyMatch(child -> holdsEncrypted(new Spot(child, null)));
  }

  private static boolean isEncrypted(Spot spot) {
    return encryptedUri(spot) != null
        || (spot.attribute() == null && Reading.holdsCiphertext(spot.element()));
  }

  private static @Nullable EncryptedUri encryptedUri(Spot spot) {
    String text =
        spot.attribute() != null
                || spot.element().decl().wrapper != null
                || spot.element().decl().type.text != null
            ? spot.rawText()
            : "";
    return Ciphertexts.isUri(text) ? EncryptedUri.parse(text) : null;
  }

  static Optional<EncryptedValue> read(Spot spot) {
    EncryptedUri uri = encryptedUri(spot);
    if (uri != null) {
      return Optional.of(ofUri(uri, spot));
    }
    Cursor data = spot.attribute() == null ? Reading.encryptedData(spot.element()) : null;
    if (data == null) {
      if (isEncrypted(spot)) {
        throw Code.RULE_NOT_ENCRYPTABLE.unreadable(
            spot.path(), "is encrypted although its type has no place for that");
      }
      return Optional.empty();
    }
    Section<EncryptedData> section = new Section<>(data);
    return Optional.of(
        new EncryptedValue(
            section.get(KEY_NAME), section.get(ALGORITHM), section.require(CIPHER_VALUE)));
  }

  private static EncryptedValue ofUri(EncryptedUri uri, Spot spot) {
    try {
      String algorithm =
          uri.algorithm().equalsIgnoreCase(EncryptedUri.AES_128_GCM)
              ? EncryptedValue.AES_128_GCM
              : uri.algorithm();
      return new EncryptedValue(
          Optional.of(uri.keyId().replace('-', '+').replace('_', '/')).filter(id -> !id.isEmpty()),
          Optional.of(algorithm).filter(name -> !name.isEmpty()),
          Base64.getEncoder().encodeToString(uri.cipherData()));
    } catch (IllegalArgumentException notBase64) {
      throw Code.RULE_ENCRYPTED_DATA.unreadable(
          spot.path(), "is an encrypted URI whose parts are not base64");
    }
  }

  static String asUri(EncryptedValue value) {
    byte[] data = value.cipherData();
    if (data.length < EncryptedUri.IV_OCTETS
        || !value
            .algorithm()
            .orElse(EncryptedValue.AES_128_GCM)
            .equals(EncryptedValue.AES_128_GCM)) {
      throw new IllegalArgumentException(
          "an encrypted URI needs AES-128-GCM and an IV of 12 octets");
    }
    return EncryptedUri.write(
        data,
        value
            .keyName()
            .orElseThrow(() -> new IllegalArgumentException("an encrypted URI needs a key name")),
        false);
  }

  /** The EncryptedData for an element, which does not hold it yet. */
  static EncryptedData asElement(Cursor element, EncryptedValue value) {
    if (element.decl().wrapper == null) {
      throw new IllegalArgumentException(
          "<" + element.decl().name + "> cannot hold encrypted content");
    }
    Section<EncryptedData> data =
        new Section<>(element.detached(element.member().step("EncryptedData")));
    data.set(TYPE, Namespaces.ENCRYPTION + "Content").set(CIPHER_VALUE, value.cipherValue());
    value.algorithm().ifPresent(algorithm -> data.set(ALGORITHM, algorithm));
    value.keyName().ifPresent(name -> data.set(KEY_NAME, name));
    return data.bound();
  }

  static void put(Cursor element, EncryptedData data) {
    Writing.clearContent(element, "", "Encrypted");
    Writing.append(element, element.member().step("EncryptedData"), data);
  }
}

package dev.mcptt.xml.protection;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.access.Internals;
import dev.mcptt.xml.internal.crypto.Items;
import dev.mcptt.xml.internal.crypto.KeyNames;
import dev.mcptt.xml.internal.mime.MimeBody;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.sip.SipBody;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The protection of one hop. Immutable and thread-safe.
 *
 * <p>By default it encrypts the {@link #standardItems}, signs every XML part, and refuses a message
 * with an XML part that is not signed. Limits and output options are those of the {@link SipBody}.
 */
public final class Protection {
  private static final McpttXml USUAL = McpttXml.create();

  static {
    Internals.register(
        (protection, tree, codec) -> new Opener(protection::keys).decrypt(tree, codec));
  }

  private final HopKeys current;
  private final IntFunction<Optional<HopKeys>> others;
  private final @Nullable Set<String> items;
  private final boolean signs;
  private final boolean requiresSignatures;

  private Protection(
      HopKeys current,
      IntFunction<Optional<HopKeys>> others,
      @Nullable Set<String> items,
      boolean signs,
      boolean requiresSignatures) {
    this.current = current;
    this.others = others;
    this.items = items;
    this.signs = signs;
    this.requiresSignatures = requiresSignatures;
  }

  /**
   * Returns the protection under keys derived from an XPK.
   *
   * @param userId the client's MCPTT ID; between servers, the public service identity of the sender
   */
  public static Protection of(Xpk xpk, String userId) {
    return of(xpk.derive(userId));
  }

  /** Returns the protection under keys that are used as they are. */
  public static Protection of(HopKeys keys) {
    return new Protection(requireNonNull(keys), id -> Optional.empty(), null, true, true);
  }

  /**
   * Loads and runs all that a protected message needs, {@link SipBody} included, so that the first
   * real one does not wait for it. Call it once at start-up, beside {@link McpttXml#warmUp()}. It
   * uses a key of its own and sends nothing.
   */
  public static void warmUp() {
    TrialCall.run();
  }

  /** Returns a copy that also opens what is under other keys, such as those before a roll-over. */
  public Protection alsoAccepting(HopKeys keys) {
    return lookingUp(id -> id == keys.id() ? Optional.of(keys) : Optional.empty());
  }

  /**
   * Returns a copy that asks a function for any XPK-ID that it does not know. The function must be
   * thread-safe.
   */
  public Protection lookingUp(IntFunction<Optional<HopKeys>> byId) {
    return new Protection(
        current, id -> others.apply(id).or(() -> byId.apply(id)), items, signs, requiresSignatures);
  }

  /**
   * Returns the items that the standard lets a sender encrypt: elements such as {@code
   * emergency-ind}, attributes such as {@code entry/@uri}.
   */
  public static Set<String> standardItems() {
    return Collections.unmodifiableSet(allItems(true));
  }

  private static Set<String> allItems(boolean standardOnly) {
    return Arrays.stream(BodyKind.values())
        .flatMap(kind -> Items.of(Schemas.of(kind.id()), standardOnly).stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * Returns a copy that encrypts exactly these items; none leaves signing alone. Decrypting opens
   * every item whatever is chosen.
   *
   * @throws IllegalArgumentException for a name that is not Normal/Encrypted content or an identity
   *     attribute
   */
  public Protection encrypting(Collection<String> chosen) {
    Set<String> possible = allItems(false);
    for (String item : chosen) {
      if (!possible.contains(item)) {
        throw new IllegalArgumentException(
            Words.quote(item) + " cannot be encrypted; choose from " + possible);
      }
    }
    return new Protection(current, others, Set.copyOf(chosen), signs, requiresSignatures);
  }

  /**
   * Returns a copy that encrypts exactly what these keys name. A key for an element with children,
   * such as a position, stands for all the {@link #standardItems} in it.
   *
   * @throws IllegalArgumentException for a key that names nothing that can be encrypted, or whose
   *     path fits different items in two kinds of body
   */
  public Protection encrypting(Key<?, ?> first, Key<?, ?>... more) {
    Set<String> chosen = new TreeSet<>(KeyItems.of(first));
    Arrays.stream(more).map(KeyItems::of).forEach(chosen::addAll);
    return encrypting(chosen);
  }

  /** Returns a copy that adds signatures, or does not. */
  public Protection signing(boolean on) {
    return new Protection(current, others, items, on, requiresSignatures);
  }

  /**
   * Returns a copy that refuses a message without signatures, or takes it. Signatures that are
   * there are always verified.
   */
  public Protection requiringSignatures(boolean on) {
    return new Protection(current, others, items, signs, on);
  }

  /**
   * Encrypts, then signs. Earlier signatures are dropped, and parts with nothing to encrypt keep
   * their octets. Bodies inside URIs are encrypted too. The result's {@link SipBody#findings} name
   * each part that may hold identities and had to stay clear, such as a location of MCVideo.
   *
   * @throws McpttXmlException if a body cannot be reached or decoded, is under multipart/signed, is
   *     still encrypted under another key, or has an item that cannot be encrypted as it stands
   */
  public SipBody protect(SipBody clear) {
    return Internals.around(
        new Sealer(current, items).protect(Internals.mime(requireNonNull(clear, "clear")), signs),
        clear);
  }

  /**
   * Verifies, then decrypts, and drops the signatures. Parts with nothing encrypted keep their
   * octets. So does a part that is not well-formed: reading it throws, and the others can be read.
   *
   * @throws ProtectionException if either fails, or if a wrong label or broken framing may hide a
   *     body
   * @throws McpttXmlException if a body passes a limit, or an encrypted one is under
   *     multipart/signed
   */
  public SipBody unprotect(SipBody received) {
    return Internals.around(
        new Opener(this::keys)
            .unprotect(Internals.mime(requireNonNull(received, "received")), requiresSignatures),
        received);
  }

  /**
   * Verifies the signatures alone.
   *
   * @throws ProtectionException if that fails
   */
  public void verify(SipBody received) {
    new Opener(this::keys)
        .verify(Internals.mime(requireNonNull(received, "received")), requiresSignatures);
  }

  /**
   * Checks what needs no key: that each signed part is there and has the digest that its signature
   * gives. A message without signatures passes. This finds damage and not forgery, since anyone can
   * compute a digest.
   *
   * @throws ProtectionException if a part is altered or missing, or no signature covers it
   */
  public static void verifyDigests(SipBody received) {
    MimeBody body = Internals.mime(requireNonNull(received, "received"));
    try {
      if (body.parts().stream().anyMatch(XmlSecurity::holdsSignatures)) {
        Verifier.verify(body, null, false);
      }
    } catch (McpttXmlException refused) {
      throw ProtectionException.verifying(refused.finding());
    }
  }

  /** Returns an encrypted copy of one body. */
  public <T extends Body> T encrypt(T body) {
    return encrypt(body, USUAL);
  }

  /** Returns an encrypted copy of one body, within the limits of a codec. */
  @SuppressWarnings("unchecked") // A kind has one class.
  public <T extends Body> T encrypt(T body, McpttXml xml) {
    return (T) new Sealer(current, items).encrypt(body, Internals.codec(xml));
  }

  /**
   * Returns a decrypted copy of one body. No signature is verified.
   *
   * @throws ProtectionException if any item cannot be decrypted
   */
  public <T extends Body> T decrypt(T body) {
    return decrypt(body, USUAL);
  }

  /** Returns a decrypted copy of one body, within the limits of a codec. */
  @SuppressWarnings("unchecked") // A kind has one class.
  public <T extends Body> T decrypt(T body, McpttXml xml) {
    return (T) new Opener(this::keys).decrypt(body, Internals.codec(xml));
  }

  /** A sender may leave the name out when there is only one key to mean. */
  private Optional<HopKeys> keys(String keyName) {
    OptionalInt id = keyName.isEmpty() ? OptionalInt.of(current.id()) : KeyNames.parse(keyName);
    return id.isEmpty()
        ? Optional.empty()
        : id.getAsInt() == current.id() ? Optional.of(current) : others.apply(id.getAsInt());
  }
}

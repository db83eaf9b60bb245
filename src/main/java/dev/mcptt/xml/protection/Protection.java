package dev.mcptt.xml.protection;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.access.Internals;
import dev.mcptt.xml.internal.crypto.Items;
import dev.mcptt.xml.internal.mime.MimeBody;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.sip.SipBody;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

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
        (protection, tree, codec) -> new Opener(protection.settings).decrypt(tree, codec));
  }

  private final Settings settings;

  private Protection(Settings settings) {
    this.settings = settings;
  }

  private Protection with(Consumer<Settings> change) {
    Settings changed = settings.copy();
    change.accept(changed);
    return new Protection(changed);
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
    return new Protection(new Settings(requireNonNull(keys)));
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
    return with(copy -> copy.others = id -> settings.others.apply(id).or(() -> byId.apply(id)));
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
    return with(copy -> copy.items = Items.chosen(chosen));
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
    return with(copy -> copy.signs = on);
  }

  /**
   * Returns a copy that refuses a message without signatures, or takes it. Signatures that are
   * there are always verified.
   */
  public Protection requiringSignatures(boolean on) {
    return with(copy -> copy.requiresSignatures = on);
  }

  /**
   * Returns a copy that takes parts of exactly these kinds without a signature, each with the
   * warning {@code protection.unsigned}. TS 24.379 6.6.3.1 does not list regroup and simple-filter,
   * so a peer may leave them unsigned.
   */
  public Protection allowingUnsigned(BodyKind... kinds) {
    return with(copy -> copy.mayBeUnsigned = Set.copyOf(List.of(kinds)));
  }

  /**
   * Returns a copy that refuses what comes in the clear although TS 24.379 4.8 wants it encrypted,
   * such as half of an authorisation (7.3.1A). After {@link #encrypting}, the chosen items are
   * required.
   */
  public Protection requiringEncryption(boolean on) {
    return with(copy -> copy.requiresEncryption = on);
  }

  /**
   * Returns a copy that leaves out a part of these kinds if it cannot be protected, with the
   * warning {@code protection.part-dropped}, instead of refusing the message. A broken location
   * then does not stop an emergency call.
   */
  public Protection droppingUnreadable(BodyKind... kinds) {
    return with(copy -> copy.droppable = Set.copyOf(List.of(kinds)));
  }

  /**
   * Returns a copy that writes encrypted URIs as version 0.2.0 did: with the domain {@code
   * mc1-encryption.3gppnetwork.org} of the standard's examples, and the plain base64 alphabet. Both
   * forms are always read.
   */
  public Protection writingLegacyUris(boolean on) {
    return with(copy -> copy.legacyUris = on);
  }

  /**
   * Encrypts, then signs. Earlier signatures are dropped, and parts with nothing to encrypt keep
   * their octets. Bodies inside URIs are encrypted too. The result's {@link SipBody#findings} name
   * each part in which identities had to stay clear, and say if it is larger than a receiver with
   * the default limits takes.
   *
   * @throws McpttXmlException if a body cannot be reached or decoded, is under multipart/signed, is
   *     still encrypted under another key, or has an item that cannot be encrypted as it stands
   */
  public SipBody protect(SipBody clear) {
    MimeBody body = Internals.mime(requireNonNull(clear, "clear"));
    return Internals.around(new Sealer(settings, body.codec()).protect(body), clear);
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
    MimeBody body = Internals.mime(requireNonNull(received, "received"));
    return Internals.around(new Opener(settings).unprotect(body), received);
  }

  /**
   * Verifies the signatures alone.
   *
   * @throws ProtectionException if that fails
   */
  public void verify(SipBody received) {
    new Opener(settings)
        .verify(Internals.mime(requireNonNull(received, "received")), settings.requiresSignatures);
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
        Verifier.verifyDigests(body);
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
    return (T) new Sealer(settings, Internals.codec(xml)).encrypt(body);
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
    return (T) new Opener(settings).decrypt(body, Internals.codec(xml));
  }
}

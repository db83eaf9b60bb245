package dev.mcptt.xml.protection;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.crypto.Decryptor;
import dev.mcptt.xml.internal.crypto.Encryptor;
import dev.mcptt.xml.internal.crypto.Items;
import dev.mcptt.xml.internal.crypto.KeyNames;
import dev.mcptt.xml.internal.io.Layout;
import dev.mcptt.xml.internal.io.TreeReader;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.LimitBreach;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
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
    List<Finding> leftClear = new ArrayList<>(0);
    SipBody result = protect(requireNonNull(clear, "clear"), signs, leftClear);
    for (Finding finding : leftClear) {
      result = result.withFinding(finding);
    }
    return result;
  }

  private SipBody protect(SipBody clear, boolean sign, List<Finding> leftClear) {
    XmlSecurity.refuseIfPartsMayBeHidden(clear);
    for (Finding unread : clear.findings()) {
      if (unread.code().equals(Code.MIME_NOT_CHECKED.id)) {
        leftClear.add(leftClear(unread));
      }
    }
    McpttXml xml = clear.codec();
    SipBody result = XmlSecurity.withoutSignatures(clear);
    for (Part part : result.parts()) {
      BodyKind kind = part.kind().orElse(null);
      if (kind == null || (itemsOf(kind).isEmpty() && !part.isEncoded())) {
        continue;
      }
      Body body = part.decode(xml).body();
      boolean changed = protectEntries(body, clear, leftClear);
      Tree tree = Tree.of(body, xml.limits());
      if (encryptor(kind, xml).encrypt(tree) || changed) {
        Part sealed = part.withContent(kind.mediaType(), xml.encode(tree.toBody()));
        result = result.replace(part, sign ? Signer.withContentId(sealed) : sealed);
      }
    }
    // No signature of the message covers a header, so this body gets its own.
    result =
        UriBodies.mapReferTo(result, inner -> protect(inner, sign, leftClear), unreadable -> true);
    return sign ? Signer.sign(result, current) : result;
  }

  private boolean protectEntries(Body body, SipBody container, List<Finding> leftClear) {
    // A URI that is encrypted as a whole leaves nothing in it clear.
    List<Finding> visible =
        itemsOf(body.kind()).contains("entry/@uri") ? new ArrayList<>() : leftClear;
    return UriBodies.mapEntries(
        body, container, inner -> protect(inner, false, visible), unreadable -> true);
  }

  private static Finding leftClear(Finding unread) {
    return Code.PROTECTION_LEFT_CLEAR.at(
        Grade.WARNING,
        unread.line(),
        unread.column(),
        "",
        "not encrypted, so whatever it holds in the clear stays so: " + unread.message());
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
    verify(received);
    return open(received);
  }

  private SipBody open(SipBody verified) {
    McpttXml xml = verified.codec();
    SipBody result = verified;
    for (Part part : verified.parts()) {
      Body body =
          part.kind().isPresent() && !XmlSecurity.holdsSignatures(part)
              ? open(part, verified)
              : null;
      if (body != null) {
        result = result.replace(part, part.withContent(body.kind().mediaType(), xml.encode(body)));
      }
    }
    return XmlSecurity.withoutSignatures(
        UriBodies.mapReferTo(result, this::open, Protection::refusesMessage));
  }

  /** Returns null if the part stays as it is. */
  private @Nullable Body open(Part part, SipBody container) {
    Body body;
    boolean changed;
    try {
      body = open(part.decodedContent(), part.contentType(), container.codec());
      changed = body != null;
      if (!changed && part.kind().orElse(null) == BodyKind.RESOURCE_LISTS) {
        body = part.decode(container.codec()).body();
      }
    } catch (McpttXmlException refused) {
      if (refusesMessage(refused)) {
        throw refused;
      }
      return null;
    }
    return (body != null && openEntries(body, container)) || changed ? body : null;
  }

  /** The signature over a list covers the bodies in its URIs. */
  private boolean openEntries(Body body, SipBody container) {
    return UriBodies.mapEntries(
        body, container, requiringSignatures(false)::unprotect, Protection::refusesMessage);
  }

  /** Any other reason why a part cannot be read spoils only that part. */
  private static boolean refusesMessage(McpttXmlException refused) {
    return refused instanceof ProtectionException || LimitBreach.is(refused.finding());
  }

  /**
   * Verifies the signatures alone.
   *
   * @throws ProtectionException if that fails
   */
  public void verify(SipBody received) {
    try {
      Verifier.verify(requireNonNull(received, "received"), this::keys, requiresSignatures);
    } catch (McpttXmlException refused) {
      throw ProtectionException.verifying(refused.finding());
    }
    received
        .referTo()
        .flatMap(target -> UriBodies.read(target, Protection::refusesMessage))
        .ifPresent(this::verify);
  }

  /** Returns an encrypted copy of one body. */
  public <T extends Body> T encrypt(T body) {
    return encrypt(body, USUAL);
  }

  /** Returns an encrypted copy of one body, within the limits of a codec. */
  @SuppressWarnings("unchecked") // A kind has one class.
  public <T extends Body> T encrypt(T body, McpttXml xml) {
    Body copy = body.copy();
    protectEntries(copy, SipBody.empty(xml), new ArrayList<>());
    Tree tree = Tree.of(copy, xml.limits());
    encryptor(body.kind(), xml).encrypt(tree);
    return (T) tree.toBody();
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
    Body opened = open(Tree.of(body, xml.limits()).write(Layout.COMPACT, xml.limits()), null, xml);
    Body copy = opened != null ? opened : body.copy();
    openEntries(copy, SipBody.empty(xml));
    return (T) copy;
  }

  /** Returns null if nothing was encrypted. */
  private @Nullable Body open(byte[] bytes, @Nullable String contentType, McpttXml xml) {
    TreeReader reader = new TreeReader(xml.limits());
    Findings findings = Findings.forReading(xml.limits());
    Tree tree = Tree.parse(reader, bytes, contentType, findings);
    try {
      if (!new Decryptor(name -> keys(name).map(keys -> keys.encryption), reader, xml.limits())
          .decrypt(tree)) {
        return null;
      }
      tree.normalise(findings);
    } catch (McpttXmlException refused) {
      throw ProtectionException.decrypting(refused.finding());
    }
    return tree.toBody();
  }

  private Encryptor encryptor(BodyKind kind, McpttXml xml) {
    return new Encryptor(current.encryption, current.id(), itemsOf(kind), xml.limits());
  }

  private Set<String> itemsOf(BodyKind kind) {
    return items != null ? items : Items.standard(kind);
  }

  /** A sender may leave the name out when there is only one key to mean. */
  private Optional<HopKeys> keys(String keyName) {
    OptionalInt id = keyName.isEmpty() ? OptionalInt.of(current.id()) : KeyNames.parse(keyName);
    return id.isEmpty()
        ? Optional.empty()
        : id.getAsInt() == current.id() ? Optional.of(current) : others.apply(id.getAsInt());
  }
}

package dev.mcptt.xml.protection;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.codec.Codec;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.crypto.Decryptor;
import dev.mcptt.xml.internal.crypto.Encryptor;
import dev.mcptt.xml.internal.crypto.Items;
import dev.mcptt.xml.internal.crypto.KeyNames;
import dev.mcptt.xml.internal.io.Layout;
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
    Codec codec = Codecs.of(xml);
    SipBody result = XmlSecurity.withoutSignatures(clear);
    for (Part part : result.parts()) {
      BodyKind kind = part.kind().orElse(null);
      if (kind == null || (itemsOf(kind).isEmpty() && !part.isEncoded())) {
        continue;
      }
      Tree tree = read(part, codec);
      boolean changed = false;
      if (kind == BodyKind.RESOURCE_LISTS) {
        Body lists = tree.toBody();
        changed = protectEntries(lists, clear, leftClear);
        tree = Tree.of(lists, xml.limits());
      }
      if (encryptor(kind, xml).encrypt(tree) || changed) {
        Part sealed = part.withContent(kind.mediaType(), codec.write(tree));
        result = result.replace(part, sign ? Signer.withContentId(sealed) : sealed);
      }
    }
    // No signature of the message covers a header, so this body gets its own.
    result =
        UriBodies.mapReferTo(result, inner -> protect(inner, sign, leftClear), unreadable -> true);
    return sign ? Signer.sign(result, current) : result;
  }

  private static Tree read(Part part, Codec codec) {
    Findings findings = Findings.forReading(codec.limits());
    Tree tree = Tree.parse(codec.reader(), part.decodedContent(), part.contentType(), findings);
    codec.accept(tree, findings);
    tree.forgetPrefixes();
    return tree;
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
    SipBody result = verified;
    for (Part part : verified.parts()) {
      Tree tree =
          part.kind().isPresent() && !XmlSecurity.holdsSignatures(part)
              ? open(part, verified)
              : null;
      if (tree != null) {
        byte[] clear = Codecs.of(verified.codec()).write(tree);
        result = result.replace(part, part.withContent(tree.kind().mediaType(), clear));
      }
    }
    return XmlSecurity.withoutSignatures(
        UriBodies.mapReferTo(result, this::open, Protection::refusesMessage));
  }

  /** Returns null if the part stays as it is. */
  private @Nullable Tree open(Part part, SipBody container) {
    Codec codec = Codecs.of(container.codec());
    Tree opened;
    Body lists;
    try {
      opened = open(part.decodedContent(), part.contentType(), codec);
      if (part.kind().orElse(null) != BodyKind.RESOURCE_LISTS) {
        return opened;
      }
      lists = (opened != null ? opened : read(part, codec)).toBody();
    } catch (McpttXmlException refused) {
      if (refusesMessage(refused)) {
        throw refused;
      }
      return null;
    }
    return openEntries(lists, container) || opened != null ? Tree.of(lists, codec.limits()) : null;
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
    Tree opened =
        open(Tree.of(body, xml.limits()).write(Layout.COMPACT, xml.limits()), null, Codecs.of(xml));
    Body copy = opened != null ? opened.toBody() : body.copy();
    openEntries(copy, SipBody.empty(xml));
    return (T) copy;
  }

  /** Returns null if nothing was encrypted. */
  private @Nullable Tree open(byte[] bytes, @Nullable String contentType, Codec codec) {
    Findings findings = Findings.forReading(codec.limits());
    Tree tree = Tree.parse(codec.reader(), bytes, contentType, findings);
    try {
      if (!new Decryptor(
              name -> keys(name).map(keys -> keys.encryption), codec.reader(), codec.limits())
          .decrypt(tree)) {
        return null;
      }
      tree.normalise(findings);
    } catch (McpttXmlException refused) {
      throw ProtectionException.decrypting(refused.finding());
    }
    tree.forgetPrefixes();
    return tree;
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

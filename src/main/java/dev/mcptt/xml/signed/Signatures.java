package dev.mcptt.xml.signed;

import dev.mcptt.xml.bind.dsig.Signature;
import dev.mcptt.xml.bind.signed.SignaturesDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;

/**
 * The signatures of the XML parts of a SIP message (TS 24.379 F.6). The protection package makes
 * and verifies them; this class only shows them, and encoding it again breaks them.
 */
public final class Signatures extends BoundBody<SignaturesDocument, Signatures> {
  /** Each signature ({@code Signature}). */
  public static final Key<SignaturesDocument, Section<Signature>> SIGNATURE =
      Key.of(SignaturesDocument.class, "Signature", ValueType.section(Signature.class));

  /**
   * Of a signature: the cid URL of each part that it covers (<code>SignedInfo/Reference/&#64;URI
   * </code>).
   */
  public static final Key<Signature, String> REFERENCE =
      Key.of(Signature.class, "SignedInfo/Reference/@URI", ValueType.TEXT);

  /** Of a signature: its algorithm (<code>SignedInfo/SignatureMethod/&#64;Algorithm</code>). */
  public static final Key<Signature, String> ALGORITHM =
      Key.of(Signature.class, "SignedInfo/SignatureMethod/@Algorithm", ValueType.TEXT);

  /** Of a signature: its value in base64 ({@code SignatureValue}). */
  public static final Key<Signature, String> VALUE =
      Key.of(Signature.class, "SignatureValue", ValueType.TEXT);

  /** Of a signature: the XPK-ID in base64 ({@code KeyInfo/KeyName}). */
  public static final Key<Signature, String> KEY_NAME =
      Key.of(Signature.class, "KeyInfo/KeyName", ValueType.TEXT);

  private Signatures(SignaturesDocument bound) {
    super(BodyKind.SIGNED, bound, Signatures::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static Signatures of(SignaturesDocument bound) {
    return new Signatures(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static Signatures create() {
    return of(new SignaturesDocument());
  }
}

package dev.mcptt.xml.internal.access;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.internal.codec.Codec;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.mime.MimeBody;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.SipBody;
import org.jspecify.annotations.Nullable;

/**
 * Lets one package of the library reach what a public class of another keeps to itself. Each class
 * registers its accessor when it is loaded, which is before anyone can hold an instance to ask
 * about.
 */
public final class Internals {
  /** For {@link McpttXml}. */
  public interface OfCodecs {
    Codec inside(McpttXml xml);
  }

  /** For {@link SipBody}. */
  public interface OfBodies {
    MimeBody inside(SipBody body);

    SipBody around(MimeBody mime, SipBody like);
  }

  /** For {@link Protection}. */
  public interface OfProtection {
    boolean decrypt(Protection protection, Tree tree, Codec codec);
  }

  private static volatile @Nullable OfProtection protections;
  private static volatile @Nullable OfCodecs codecs;
  private static volatile @Nullable OfBodies bodies;

  private Internals() {}

  public static void register(OfCodecs accessor) {
    codecs = accessor;
  }

  public static void register(OfBodies accessor) {
    bodies = accessor;
  }

  public static void register(OfProtection accessor) {
    protections = accessor;
  }

  public static Codec codec(McpttXml xml) {
    return requireNonNull(codecs).inside(xml);
  }

  public static MimeBody mime(SipBody body) {
    return requireNonNull(bodies).inside(body);
  }

  /** A public body over other parts, with the codec of the one given. */
  public static SipBody around(MimeBody mime, SipBody like) {
    return requireNonNull(bodies).around(mime, like);
  }

  /** Decrypts a tree as it was parsed, so that findings keep the lines of the input. */
  public static boolean decrypt(Protection protection, Tree tree, Codec codec) {
    return requireNonNull(protections).decrypt(protection, tree, codec);
  }
}

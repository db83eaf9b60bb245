package dev.mcptt.xml.testing;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.w3c.dom.Document;

/**
 * Makes random bodies from the schemas. They have no errors, by schema or prose, and may have
 * warnings. They are valid by the schemas as printed too, so they leave out what the standard
 * contradicts itself on. One seed gives the same bodies with one version of this library. Not
 * thread-safe.
 */
public final class BodyGenerator {
  private static final Map<BodyKind, Xsd> SCHEMAS = new ConcurrentHashMap<>();

  private final Random random;

  private BodyGenerator(long seed) {
    // Mixed first, because neighbouring seeds of Random start alike.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** Returns a generator. */
  public static BodyGenerator withSeed(long seed) {
    return new BodyGenerator(seed);
  }

  /** Returns the next body as XML, written by the JDK and not by this library. */
  public byte[] bytes(BodyKind kind) {
    Xsd xsd = SCHEMAS.computeIfAbsent(kind, Xsd::new);
    Document document;
    // Even reading a DOM is not thread-safe.
    synchronized (xsd) {
      document = new RandomDocument(xsd, random).build();
    }
    return Xsd.write(document);
  }

  /** Returns the next body as an object. */
  public Body body(BodyKind kind) {
    return McpttXml.create().decode(kind.mediaType(), bytes(kind)).body();
  }
}

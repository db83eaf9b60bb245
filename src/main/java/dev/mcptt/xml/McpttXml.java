package dev.mcptt.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.access.Internals;
import dev.mcptt.xml.internal.codec.Codec;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.codec.WarmUp;
import dev.mcptt.xml.internal.io.Layout;
import dev.mcptt.xml.internal.io.TreeReader;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.rules.Release;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.OptionalInt;

/**
 * Reads, validates and writes the XML bodies of TS 24.379. Immutable and thread-safe: make one and
 * share it.
 *
 * <p>Decoding reads whatever has one meaning and lists each deviation as a {@link Finding}. It
 * throws {@link McpttXmlException} for input that is not well-formed, has a DOCTYPE or an unknown
 * root, or passes a {@link Limit}. Validating returns those as findings too, and adds the rules of
 * the standard's prose that span several elements.
 */
public final class McpttXml {
  static {
    Internals.register((McpttXml xml) -> xml.codec);
  }

  private final Codec codec;

  private McpttXml(Builder builder) {
    codec =
        new Codec(
            builder.limits,
            builder.strict,
            builder.release,
            new Layout(builder.indent, builder.bareValues),
            new TreeReader(builder.limits));
  }

  /** Returns a lenient codec with the default limits and compact output. */
  public static McpttXml create() {
    return builder().build();
  }

  /** Returns a builder with the settings of {@link #create}. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the limits in force. */
  public Limits limits() {
    return codec.limits();
  }

  /** Returns the release that validation holds bodies to, if the builder was given one. */
  public OptionalInt release() {
    return codec.release();
  }

  /**
   * Loads all that decoding, validating and encoding need, for every kind of body, so that the
   * first real one does not wait for it. Call it once at start-up; it holds for every codec.
   *
   * @return this codec
   */
  public McpttXml warmUp() {
    return warmUp(BodyKind.values());
  }

  /**
   * Warms up for some kinds of body only, which takes less time and memory.
   *
   * @return this codec
   */
  public McpttXml warmUp(BodyKind... kinds) {
    for (BodyKind kind : kinds) {
      WarmUp.run(codec, requireNonNull(kind, "kind"));
    }
    return this;
  }

  /** Decodes a body of any kind, which its root element tells. */
  public Decoded<?> decode(byte[] bytes) {
    return decode(Body.class, bytes);
  }

  /** Decodes text; an encoding that it declares is ignored. */
  public Decoded<?> decode(String xml) {
    return decode(Body.class, xml);
  }

  /** Decodes a stream, reading at most one octet past the limit. It is not closed. */
  public Decoded<?> decode(InputStream in) throws IOException {
    return decode(Body.class, in);
  }

  /**
   * Decodes a body with its Content-Type, whose charset counts as RFC 7303 says. A media type that
   * does not fit the root is a finding.
   */
  public Decoded<?> decode(String contentType, byte[] bytes) {
    return decode(Body.class, contentType, bytes);
  }

  /** Decodes a body of one kind, and refuses any other. */
  public <T extends Body> Decoded<T> decode(Class<T> type, byte[] bytes) {
    Findings findings = Findings.forReading(limits());
    return finish(
        type, Tree.parse(codec.reader(), bytes, null, findings).preferring(type), findings);
  }

  /** Decodes text of one kind, and refuses any other. */
  public <T extends Body> Decoded<T> decode(Class<T> type, String xml) {
    Findings findings = Findings.forReading(limits());
    return finish(type, Tree.parse(codec.reader(), xml, findings).preferring(type), findings);
  }

  /** Decodes a stream of one kind, and refuses any other. It is not closed. */
  public <T extends Body> Decoded<T> decode(Class<T> type, InputStream in) throws IOException {
    return decode(type, read(in));
  }

  /** Decodes a body of one kind with its Content-Type, and refuses any other. */
  public <T extends Body> Decoded<T> decode(Class<T> type, String contentType, byte[] bytes) {
    Findings findings = Findings.forReading(limits());
    return finish(
        type, Tree.parse(codec.reader(), bytes, requireNonNull(contentType), findings), findings);
  }

  private byte[] read(InputStream in) throws IOException {
    return in.readNBytes(limits().get(Limit.BYTES) + 1);
  }

  private <T extends Body> Decoded<T> finish(Class<T> type, Tree tree, Findings findings) {
    tree.require(type);
    codec.accept(tree, findings);
    return new Decoded<>(tree.toBody(type), findings.list());
  }

  /**
   * Writes a body in the one conforming form, as UTF-8. A fault that it was decoded with is written
   * back as it came, so that a relay loses nothing.
   *
   * @throws McpttXmlException if the body was given a fault by hand: a missing required part, a
   *     value that does not fit, text that XML cannot hold; in strict mode, for any error
   */
  public byte[] encode(Body body) {
    return codec.write(Tree.of(body, limits()));
  }

  /** Writes a body as {@link #encode} does, as text. */
  public String encodeToString(Body body) {
    return new String(encode(body), UTF_8);
  }

  /**
   * Returns everything that is wrong with a body, by its schema and by the prose. Never throws for
   * bad input.
   */
  public List<Finding> validate(byte[] bytes) {
    return codec.validate(findings -> Tree.parse(codec.reader(), bytes, null, findings));
  }

  /** Validates text. */
  public List<Finding> validate(String xml) {
    return codec.validate(findings -> Tree.parse(codec.reader(), xml, findings));
  }

  /** Validates a stream. It is not closed. */
  public List<Finding> validate(InputStream in) throws IOException {
    return validate(read(in));
  }

  /** Validates a body and its Content-Type. */
  public List<Finding> validate(String contentType, byte[] bytes) {
    return codec.validate(
        findings -> Tree.parse(codec.reader(), bytes, requireNonNull(contentType), findings));
  }

  /**
   * Validates the conforming form of a body; lines and columns are those of its indented encoding.
   */
  public List<Finding> validate(Body body) {
    return codec.validate(findings -> codec.reparsed(Tree.of(body, limits()), findings));
  }

  /** Configures a codec. */
  public static final class Builder {
    private Limits limits = Limits.defaults();
    private boolean strict;
    private OptionalInt release = OptionalInt.empty();
    private boolean indent;
    private boolean bareValues;

    private Builder() {}

    /** Makes decoding and encoding validate fully, and throw for any error. */
    public Builder strict(boolean on) {
      strict = on;
      return this;
    }

    /**
     * Makes validation, and so strict mode, report what a release of TS 24.379 lacks, as {@code
     * schema.release}: an error where its schema rejects the body, a warning where it ignores an
     * element. That is known for mcptt-info and location-info only; other bodies get no such
     * finding.
     *
     * @param number 17, 18, 19 or 20
     * @throws IllegalArgumentException for any other release
     */
    public Builder release(int number) {
      release = OptionalInt.of(Release.require(number));
      return this;
    }

    /** Puts each element on a line of its own. */
    public Builder indent(boolean on) {
      indent = on;
      return this;
    }

    /** Writes values without their wrappers, for old peers. That form breaks the schema. */
    public Builder bareValues(boolean on) {
      bareValues = on;
      return this;
    }

    /** Changes one limit. */
    public Builder limit(Limit limit, int value) {
      limits = limits.with(limit, value);
      return this;
    }

    /** Returns the codec. */
    public McpttXml build() {
      return new McpttXml(this);
    }
  }
}

package dev.mcptt.xml.cli.examination;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.input.Origin;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.access.Internals;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.io.TreeReader;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.internal.uri.Entries;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import dev.mcptt.xml.protection.Protection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Validates and decodes one body, with the key if there is one, and makes the round trip. */
final class BodyCheck {
  /** The URI of a resource-lists entry that has headers or escapes, and so may have a body. */
  record EntryUri(String uri, int number, int line, int column) {}

  /** Both have the lines of the body. */
  record Result(Verdict verdict, List<EntryUri> uris) {}

  private static final int LARGEST_KEPT = 1 << 17;

  private final McpttXml xml;
  private final TreeReader reader;
  private final @Nullable Function<Body, byte[]> encoder;

  BodyCheck(McpttXml xml, @Nullable Function<Body, byte[]> encoder) {
    this.xml = xml;
    this.reader = Internals.codec(xml).reader();
    this.encoder = encoder;
  }

  Result of(
      Origin origin, byte[] bytes, @Nullable String contentType, @Nullable Protection trusted) {
    Attempt reading = read(bytes, contentType, null);
    List<Finding> more = new ArrayList<>();
    boolean roundTrip =
        encoder != null && reading.decoded() && roundTrip(reading, bytes, contentType, more);
    if (reading.decoded() && trusted != null) {
      Attempt opened = read(bytes, contentType, trusted);
      if (opened.decoded()) {
        reading = opened;
      } else {
        more.addAll(opened.findings());
      }
    }
    return new Result(
        new Verdict(
            origin,
            reading.kind(),
            reading.decoded(),
            reading.body(),
            roundTrip,
            Stream.concat(reading.findings().stream(), more.stream()).toList(),
            new Sealed(
                reading.kind() == BodyKind.SIGNED && (trusted == null || origin.message() == 0),
                reading.encrypted()),
            Map.of()),
        reading.uris());
  }

  /**
   * For a round trip it holds the output, and the body only if that is small, so that the
   * comparison has the heap to itself.
   */
  private record Attempt(
      @Nullable BodyKind kind,
      @Nullable Body body,
      @Nullable Supplier<byte[]> output,
      List<Finding> findings,
      List<EntryUri> uris,
      int encrypted) {
    boolean decoded() {
      return body != null || output != null;
    }
  }

  private static Supplier<byte[]> encoded(Function<Body, byte[]> encode, Body body) {
    try {
      byte[] output = encode.apply(body);
      return () -> output;
    } catch (McpttXmlException refused) {
      return () -> {
        throw refused;
      };
    }
  }

  private static int ciphertexts(Node element, BodySchema schema) {
    if (Ciphertexts.isData(element, schema)) {
      return 1;
    }
    int count = Ciphertexts.isUri(element.text) ? 1 : 0;
    for (Attribute attribute : element.attributes) {
      count += Ciphertexts.isUri(attribute.value()) ? 1 : 0;
    }
    for (Node child : element.children) {
      count += ciphertexts(child, schema);
    }
    return count;
  }

  private Attempt read(byte[] bytes, @Nullable String contentType, @Nullable Protection opening) {
    Findings findings = Findings.forReading(xml.limits());
    BodyKind kind = contentType == null ? null : BodyKind.ofMediaType(contentType).orElse(null);
    try {
      Tree tree = Tree.parse(reader, bytes, contentType, findings);
      kind = tree.kind();
      if (opening != null) {
        Internals.decrypt(opening, tree, Internals.codec(xml));
      }
      tree.normalise(findings);
      tree.validate(findings, xml.release());
      List<EntryUri> uris = entryUris(tree);
      int encrypted = ciphertexts(tree.root(), Schemas.of(tree.kind().id()));
      Body body = tree.toBody();
      // The round trip is of the body as it came, so a decrypted one is not encoded.
      Supplier<byte[]> output = encoder == null || opening != null ? null : encoded(encoder, body);
      boolean keeps = output == null || bytes.length <= LARGEST_KEPT;
      return new Attempt(kind, keeps ? body : null, output, findings.list(), uris, encrypted);
    } catch (McpttXmlException refused) {
      // Findings about a plaintext would give some of it away.
      List<Finding> before = opening == null ? findings.list() : List.of();
      return new Attempt(
          kind,
          null,
          null,
          Stream.concat(before.stream(), Stream.of(refused.finding())).toList(),
          List.of(),
          0);
    }
  }

  private boolean roundTrip(
      Attempt reading, byte[] input, @Nullable String contentType, List<Finding> differences) {
    try {
      byte[] output = requireNonNull(reading.output()).get();
      // Indentation and wrappers may take the output past the limits that the input kept.
      Limits wide =
          xml.limits()
              .with(Limit.BYTES, output.length + input.length)
              .with(Limit.DEPTH, Math.min(512, xml.limits().get(Limit.DEPTH) + 4));
      Supplier<Tree> before =
          () -> Tree.parse(reader, input, contentType, Findings.forReading(wide));
      Supplier<Tree> after =
          () -> Tree.parse(new TreeReader(wide), output, null, Findings.forReading(wide));
      differences.addAll(RoundTrip.compare(before, after, reading.findings()));
    } catch (McpttXmlException refused) {
      differences.add(
          Code.XML_ROUND_TRIP.of(
              Grade.UNREADABLE,
              "the body cannot be written and read again: " + refused.finding().message()));
    }
    return differences.isEmpty();
  }

  private static List<EntryUri> entryUris(Tree tree) {
    List<EntryUri> uris = new ArrayList<>();
    List<Node> entries = Entries.of(tree.root());
    for (int i = 0; i < entries.size(); i++) {
      Node entry = entries.get(i);
      String uri = entry.attribute("uri");
      if (uri != null && (uri.indexOf('?') >= 0 || uri.indexOf('%') >= 0)) {
        uris.add(new EntryUri(uri, i + 1, entry.line, entry.column));
      }
    }
    return uris;
  }
}

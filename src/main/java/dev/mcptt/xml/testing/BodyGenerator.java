package dev.mcptt.xml.testing;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.io.Layout;
import dev.mcptt.xml.internal.io.TreeWriter;
import dev.mcptt.xml.internal.model.AttributeDecl;
import dev.mcptt.xml.internal.model.BodySchema;
import dev.mcptt.xml.internal.model.Choice;
import dev.mcptt.xml.internal.model.ElementDecl;
import dev.mcptt.xml.internal.model.ElementType;
import dev.mcptt.xml.internal.model.Node;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.limit.Limits;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Makes random bodies from the schemas. They have no errors, by schema or prose, and may have
 * warnings. One seed gives the same bodies with one version of this library. Not thread-safe.
 */
public final class BodyGenerator {
  private static final int DEEPEST_LIST = 4;

  private final Random random;
  private final RandomText text;
  private double density;

  private BodyGenerator(long seed) {
    // Mixed first, because neighbouring seeds of Random start alike.
    random = new Random(new SplittableRandom(seed).nextLong());
    text = new RandomText(random);
  }

  /** Returns a generator. */
  public static BodyGenerator withSeed(long seed) {
    return new BodyGenerator(seed);
  }

  /** Returns the next body as XML, which has not been through the lenient pass or JAXB. */
  public byte[] bytes(BodyKind kind) {
    BodySchema schema = Schemas.of(kind.id());
    density = 0.15 + 0.8 * random.nextDouble();
    Node root = new Node(schema.root());
    fill(root, 0);
    root.visitKnown(node -> ProseFit.apply(node, text));
    return TreeWriter.document(root, schema, new Layout(true, false), Limits.defaults());
  }

  /** Returns the next body as an object. */
  public Body body(BodyKind kind) {
    return McpttXml.create().decode(bytes(kind)).body();
  }

  private boolean chance() {
    return random.nextDouble() < density;
  }

  private void fill(Node node, int depth) {
    ElementDecl decl = node.declared();
    ElementType type = decl.type;
    if (decl.wrapper != null) {
      fillContent(node, decl);
      return;
    }
    for (AttributeDecl attribute : type.attributes) {
      if (attribute.required() || chance()) {
        node.add(attribute.with(text.of(attribute.type(), null)));
      }
    }
    if (type.text != null) {
      node.text = text.of(type.text, decl.prose);
    }
    Set<ElementDecl> chosen = new HashSet<>();
    for (Choice choice : type.choices) {
      List<ElementDecl> members =
          choice.members.stream().filter(member -> !member.isAnyExt).toList();
      if (choice.required || chance()) {
        chosen.add(members.get(random.nextInt(members.size())));
      }
    }
    for (ElementDecl child : type.children) {
      int count =
          child.choice != null ? (chosen.contains(child) ? 1 : 0) : occurrences(node, child, depth);
      for (int i = 0; i < count; i++) {
        fill(node.create(child), depth + 1);
      }
    }
    node.removeChildren(child -> child.declared().isAnyExt && child.children.isEmpty());
  }

  private int occurrences(Node parent, ElementDecl child, int depth) {
    boolean endless = child.type == parent.declared().type && depth >= DEEPEST_LIST;
    if (endless || (child.min == 0 && !chance())) {
      return 0;
    }
    return Math.max(1, child.min) + (child.repeats && child.max > 1 ? random.nextInt(2) : 0);
  }

  private void fillContent(Node node, ElementDecl decl) {
    ElementDecl wrapper = decl.wrapped();
    node.setAttribute("type", "Normal");
    Node holder = wrapper.extension ? node.create(requireNonNull(decl.type.anyExt)) : node;
    holder.create(wrapper).text = text.of(requireNonNull(wrapper.type.text), decl.prose);
  }
}

package dev.mcptt.xml.internal.codec;

import dev.mcptt.xml.bind.xenc.EncryptedData;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.binding.Binding;
import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.declaration.SimpleType;
import dev.mcptt.xml.internal.io.Layout;
import dev.mcptt.xml.internal.io.TreeReader;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.internal.schema.XsdValidation;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.limit.Limits;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Takes a body that is made from a kind's schema through every step, only for what that loads. The
 * body need not conform: its faults load the code that reports faults.
 */
public final class WarmUp {
  private static final List<String> TEXTS =
      List.of("1", "AAAAAAAA", "2026-01-01T00:00:00Z", "PT1S");

  private WarmUp() {}

  /** Starts Woodstox, the JDK's validator and JAXB, on parts that the kinds of body share. */
  public static void tools() {
    XsdValidation.compile("xml-lang");
    Binding.of(EncryptedData.class);
  }

  public static void run(Codec given, BodyKind kind) {
    // Neither strictness nor tight limits may refuse our own body.
    Limits limits = Limits.defaults();
    Codec codec = new Codec(limits, false, given.release(), given.layout(), new TreeReader(limits));
    Node root = new Node(Schemas.of(kind.id()).root());
    fill(root, new HashSet<>());
    byte[] bytes = new Tree(kind, root).write(new Layout(true, false), limits);

    codec.validate(findings -> Tree.parse(codec.reader(), bytes, kind.mediaType(), findings));
    Findings findings = Findings.forReading(limits);
    Tree tree = Tree.parse(codec.reader(), bytes, kind.mediaType(), findings);
    codec.accept(tree, findings);
    Body body = tree.toBody();
    callGetters(body);
    codec.write(Tree.of(body, limits));
  }

  /** Gives each type all its children once, and afterwards only those that it needs. */
  private static void fill(Node node, Set<ElementType> seen) {
    ElementType type = node.declared().type;
    for (AttributeDecl attribute : type.attributes) {
      node.add(attribute.with(text(attribute.type())));
    }
    if (type.text != null) {
      node.text = text(type.text);
    } else if (node.declared().wrapper != null) {
      // A bare value, which the pass wraps.
      node.text = TEXTS.get(0);
    } else {
      for (ElementDecl child : seen.add(type) ? type.children : type.required) {
        if (child.choice == null || child.choice.members.get(0) == child) {
          fill(node.create(child), seen);
        }
      }
    }
  }

  private static String text(SimpleType type) {
    if (!type.values().isEmpty()) {
      return type.values().get(0);
    }
    for (String text : TEXTS) {
      if (type.canonical(text) != null) {
        return text;
      }
    }
    return "";
  }

  /** They load the keys and the value classes, which no schema names. */
  private static void callGetters(Body body) {
    for (Method method : body.getClass().getDeclaredMethods()) {
      if (method.getModifiers() == Modifier.PUBLIC && method.getParameterCount() == 0) {
        try {
          method.invoke(body);
        } catch (InvocationTargetException thrown) {
          if (!(thrown.getCause() instanceof McpttXmlException)) {
            throw new IllegalStateException(method + " failed", thrown.getCause());
          }
        } catch (IllegalAccessException impossible) {
          throw new LinkageError(method.toString(), impossible);
        }
      }
    }
  }
}

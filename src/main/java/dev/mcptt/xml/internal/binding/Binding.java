package dev.mcptt.xml.internal.binding;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.io.Pool;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.limit.Limits;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.glassfish.jaxb.runtime.v2.ContextFactory;

/**
 * The JAXB context of one kind of body. It costs some hundred milliseconds, so it is made on first
 * use.
 */
public final class Binding {
  private static final Map<Class<?>, Binding> BY_ROOT = new ConcurrentHashMap<>();

  private final Class<?> rootClass;
  private final Pool<TreeToBound> unmarshallers;
  private final Pool<BoundToTree> marshallers;

  private Binding(Class<?> root) {
    rootClass = root;
    try {
      // Built directly: look-up fails under the class loader of a SIP container.
      JAXBContext context = ContextFactory.createContext(new Class<?>[] {root}, Map.of());

      unmarshallers = new Pool<>(() -> new TreeToBound(context));
      marshallers = new Pool<>(() -> new BoundToTree(context));
    } catch (JAXBException broken) {
      throw new IllegalStateException("cannot bind " + root, broken);
    }
  }

  public static Binding of(Class<? extends BoundElement> root) {
    Binding known = BY_ROOT.get(root);
    return known != null ? known : BY_ROOT.computeIfAbsent(root, Binding::new);
  }

  /** Binds a normalised tree. */
  public BoundElement toBound(Node root, BodySchema schema) {
    TreeToBound unmarshaller = unmarshallers.take();
    BoundElement bound = unmarshaller.bind(root, Member.root(schema, rootClass));
    unmarshallers.giveBack(unmarshaller);
    return bound;
  }

  /** Makes a tree whose elements are identified but whose values are not yet checked. */
  public Node toTree(BoundElement root, BodySchema schema, Limits limits) {
    BoundToTree marshaller = marshallers.take();
    Node tree = marshaller.unbind(root, schema, limits);
    marshallers.giveBack(marshaller);
    return tree;
  }
}

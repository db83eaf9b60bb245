package dev.mcptt.xml.internal.binding;

import jakarta.xml.bind.JAXBContext;
import java.util.List;
import org.glassfish.jaxb.runtime.v2.ContextFactory;

/** Says what to do when a host's JAXB 2.3 has displaced ours, which has the same coordinates. */
public final class JaxbPresence {
  private JaxbPresence() {}

  /** Comes before the first use of any class that names JAXB, since linking that one would fail. */
  public static void require() {
    try {
      List<Class<?>> unused = List.of(JAXBContext.class, ContextFactory.class);
    } catch (NoClassDefFoundError missing) {
      throw new IllegalStateException(
          "mcptt-xml needs jakarta.xml.bind-api and jaxb-runtime 4.0, but "
              + missing.getMessage()
              + " is missing; on a host with JAXB 2.3, depend on mcptt-xml with the classifier"
              + " \"standalone\" instead",
          missing);
    }
  }
}

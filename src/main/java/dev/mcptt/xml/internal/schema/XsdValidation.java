package dev.mcptt.xml.internal.schema;

import dev.mcptt.xml.internal.io.JdkXml;
import dev.mcptt.xml.internal.io.Pool;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.tree.Node;
import java.io.ByteArrayInputStream;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.ValidatorHandler;
import org.xml.sax.SAXException;

/**
 * The JDK's validator, as a backstop behind the lenient pass. It sees the normalised tree, so it
 * adds only what the pass does not look at: the syntax of URIs, xsi:type, declared elements inside
 * unknown ones.
 */
public final class XsdValidation {
  private static final Map<String, XsdValidation> BY_ID = new ConcurrentHashMap<>();

  private final Pool<ValidatorHandler> validators;

  private XsdValidation(String id) {
    Schema schema = compile(id);
    validators = new Pool<>(() -> inEnglish(schema.newValidatorHandler()));
  }

  public static XsdValidation of(String id) {
    XsdValidation known = BY_ID.get(id);
    return known != null ? known : BY_ID.computeIfAbsent(id, XsdValidation::new);
  }

  /** Imports come first in the list, so that none is ever looked up. */
  public static Schema compile(String id) {
    try {
      SchemaFactory factory = JdkXml.schemaFactory();
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      return factory.newSchema(
          Schemas.withImports(id + ".xsd").stream()
              .map(name -> new StreamSource(new ByteArrayInputStream(Schemas.bytes(name))))
              .toArray(Source[]::new));
    } catch (SAXException broken) {
      throw new IllegalStateException("cannot compile " + id + ".xsd", broken);
    }
  }

  private static ValidatorHandler inEnglish(ValidatorHandler validator) {
    try {
      validator.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      // No schema of ours has a key, and the bookkeeping for them is costly.
      validator.setFeature(
          "http://apache.org/xml/features/validation/identity-constraint-checking", false);
      validator.setFeature("http://apache.org/xml/features/validation/schema/augment-psvi", false);
      return validator;
    } catch (SAXException broken) {
      throw new IllegalStateException(broken);
    }
  }

  public void check(Node root, Findings findings) {
    ValidatorHandler validator = validators.take();
    // A validator remembers every name it has seen, so one that met a peer's own is dropped.
    if (new ValidatorFeed(validator, root, findings).run()) {
      validators.giveBack(validator);
    }
  }
}

package dev.mcptt.xml.internal.io;

import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.validation.SchemaFactory;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMImplementation;

/**
 * The JDK's own XML tools, whatever the host has registered.
 *
 * <p>When the first of them starts, JDK 17 makes the SAX factory that a system property names,
 * through the context class loader. If that fails, all of them stay broken for the whole JVM,
 * although we never use that factory. So they are started here.
 */
public final class JdkXml {
  private static final String SAX_FACTORY = "javax.xml.parsers.SAXParserFactory";

  static {
    String named = System.getProperty(SAX_FACTORY);
    if (named != null) {
      startDespite(named);
    }
  }

  private JdkXml() {}

  public static SchemaFactory schemaFactory() {
    return SchemaFactory.newDefaultInstance();
  }

  static DOMImplementation dom() {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance()
          .newDocumentBuilder()
          .getDOMImplementation();
    } catch (ParserConfigurationException broken) {
      throw new IllegalStateException(broken);
    }
  }

  private static void startDespite(String named) {
    Thread thread = Thread.currentThread();
    ClassLoader context = thread.getContextClassLoader();
    ClassLoader able =
        firstThatSees(
            named, context, JdkXml.class.getClassLoader(), ClassLoader.getSystemClassLoader());
    try {
      if (able != null) {
        thread.setContextClassLoader(able);
      } else {
        // Another application's parser. Hiding its name for this moment is the only way left.
        System.clearProperty(SAX_FACTORY);
      }
      schemaFactory();
    } finally {
      if (able != null) {
        thread.setContextClassLoader(context);
      } else {
        System.setProperty(SAX_FACTORY, named);
      }
    }
  }

  private static @Nullable ClassLoader firstThatSees(
      String name, @Nullable ClassLoader... loaders) {
    for (ClassLoader loader : loaders) {
      try {
        if (loader != null) {
          Class.forName(name, false, loader);
          return loader;
        }
      } catch (ClassNotFoundException | LinkageError unseen) {
        // The next one may see it.
      }
    }
    return null;
  }
}

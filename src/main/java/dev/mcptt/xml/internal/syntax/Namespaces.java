package dev.mcptt.xml.internal.syntax;

/** Namespaces that code, and not only a schema, has to know. */
public final class Namespaces {
  public static final String ENCRYPTION = "http://www.w3.org/2001/04/xmlenc#";
  public static final String SIGNATURE = "http://www.w3.org/2000/09/xmldsig#";

  private Namespaces() {}
}

package dev.mcptt.xml.internal.declaration;

/** Which undeclared elements or attributes a type admits. */
public enum Wildcard {
  NONE,
  OTHER,
  ANY;

  public boolean admits(String namespace, String ownNamespace) {
    return this == ANY
        || (this == OTHER && !namespace.isEmpty() && !namespace.equals(ownNamespace));
  }
}

package dev.mcptt.xml.internal.declaration;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An element in one place of a schema. Filled by the loader and read-only afterwards. */
public final class ElementDecl {
  /** Whether the schema lets the value stand without its wrapper. */
  public enum Bare {
    NEVER,
    ALLOWED,
    PREFERRED
  }

  public final String namespace;
  public final String name;
  public final ElementType type;
  public final boolean isAnyExt;

  public Annotation annotation = Annotation.NONE;

  public int min;
  public int max = 1;

  /** Read as a list, even where {@link #max} is 1. */
  public boolean repeats;

  /** Stands in a wildcard, so the schema says nothing of its number or its order there. */
  public boolean extension;

  /** Position among the children of its parent's type. */
  public int index;

  /** Position of its particle, which decides whether an order is valid. */
  public int slot;

  /** Position in the output; equal for children whose order as read is kept. */
  public int rank;

  /** The list in the parent's anyExt that takes further ones, where the parent has room for one. */
  public @Nullable ElementDecl overflow;

  public @Nullable Choice choice;

  public @Nullable String alias;

  /** The child that holds the value of Normal/Encrypted content. */
  public @Nullable String wrapper;

  /** The child that bare text stands for, in an element that is never encrypted. */
  public @Nullable String item;

  public Bare bare = Bare.NEVER;

  /** A restriction on the value that only the prose makes. */
  public @Nullable SimpleType prose;

  /** The symbol of the unit that its number is in. */
  public @Nullable String unit;

  public Coding coding = Coding.PLAIN;

  public boolean encryptable;

  /** Nothing below it is encrypted, whatever the types there allow. */
  public boolean clear;

  public boolean secret;

  /** Free text in which surrounding white space can only be layout. */
  public boolean trim;

  /** The child of the root that holds nearly everything, vendor elements included. */
  public boolean main;

  /** A child of the root whose vendor elements count as the root's. */
  public boolean hosts;

  /** It has several places, and one value in a body. */
  public boolean once;

  /** An empty one is added where it is absent, because a validating peer requires it. */
  public boolean supplied;

  /** The siblings whose number it gives, in decimal or in hex. */
  public List<String> counts = List.of();

  /** The releases whose schemas lack it. */
  public Set<Integer> notIn = Set.of();

  /**
   * The releases whose schemas want its value bare; if there are any, the others want it wrapped.
   */
  public Set<Integer> bareIn = Set.of();

  /** It and all below it are known from other implementations only. */
  public boolean unsure;

  // Found on first use; threads that race find the same one.
  private @Nullable ElementDecl wrapped;

  public ElementDecl(String namespace, String name, ElementType type) {
    // Interned, as the parser's names are, so that comparing them is quick.
    this.namespace = namespace.intern();
    this.name = name.intern();
    this.type = type;
    this.isAnyExt = name.equals("anyExt");
  }

  /** The declaration of the child that holds the value of Normal/Encrypted content. */
  public ElementDecl wrapped() {
    ElementDecl known = wrapped;
    if (known == null) {
      known = requireNonNull(type.inAnyExtOrHere(requireNonNull(wrapper)));
      wrapped = known;
    }
    return known;
  }

  /**
   * The declaration that holds its text: its wrapper, the item that bare text stands for, or
   * itself.
   */
  public ElementDecl textHolder() {
    return wrapper != null ? wrapped() : item != null ? requireNonNull(type.child(item)) : this;
  }
}

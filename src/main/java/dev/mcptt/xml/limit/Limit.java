package dev.mcptt.xml.limit;

import java.util.Locale;

/** One adjustable bound on input. Past it the input is refused, except for {@link #FINDINGS}. */
public enum Limit {
  /** Octets in one body or one SIP message body, also when decompressed; 1 MiB by default. */
  BYTES(1 << 20, Integer.MAX_VALUE / 4),
  /** Levels of nested elements; 64 by default, and at most 512 because the passes recurse. */
  DEPTH(64, 512),
  /** Attributes on one element; 64 by default. */
  ATTRIBUTES(64, 1 << 16),
  /** Namespace declarations on one element; 64 by default. */
  NAMESPACES(64, 1 << 16),
  /**
   * Characters in one namespace name; 512 by default, since one name can count for every element.
   */
  NAMESPACE_LENGTH(512, 1 << 16),
  /** Characters in one number; 64 by default. */
  NUMBER_LENGTH(64, 1 << 16),
  /** Findings listed for one body; 1000 by default. The rest are counted, and the body is kept. */
  FINDINGS(1000, Integer.MAX_VALUE),
  /** MIME parts in one message, at all levels together; 64 by default. */
  PARTS(64, 1 << 16),
  /**
   * Levels of multiparts, messages and URIs inside each other, and encodings of one part; 8 by
   * default.
   */
  NESTING(8, 64),
  /** Signatures in one message; 64 by default. */
  SIGNATURES(64, 1 << 16),
  /** Characters in the name of an element, an attribute or a prefix; 256 by default. */
  NAME_LENGTH(256, 1 << 16),
  /**
   * Different names in one body; 1024 by default, since the parser's table of them can be made
   * slow.
   */
  NAMES(1024, Integer.MAX_VALUE);

  final int standard;
  final int ceiling;

  Limit(int standard, int ceiling) {
    this.standard = standard;
    this.ceiling = ceiling;
  }

  /**
   * Returns the name that the command line and the finding codes use, such as {@code
   * number-length}.
   */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

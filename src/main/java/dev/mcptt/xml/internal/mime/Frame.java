package dev.mcptt.xml.internal.mime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a container holds. Its texts have one character for each octet.
 *
 * @param before the preamble of a multipart, the start line of a message, or the headers of CPIM
 * @param boundary null for a message, which has one child
 * @param after the epilogue of a multipart
 */
record Frame(String before, @Nullable String boundary, List<MimePart> children, String after) {
  /** That of a part which is no container. */
  static final Frame NONE = new Frame("", null, List.of(), "");

  boolean isMultipart() {
    return boundary != null;
  }
}

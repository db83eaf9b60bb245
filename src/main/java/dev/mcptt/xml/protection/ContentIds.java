package dev.mcptt.xml.protection;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.internal.mime.MimeBody;
import dev.mcptt.xml.internal.mime.MimePart;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.uri.Percent;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Matches cid URLs to parts (RFC 2392). */
final class ContentIds {
  private ContentIds() {}

  /** The parts by Content-ID, which must not repeat. */
  static Map<String, MimePart> index(MimeBody body) {
    Map<String, MimePart> parts = new HashMap<>();
    for (MimePart part : body.parts()) {
      String id = part.contentId().map(ContentIds::bare).orElse(null);
      if (id != null && parts.put(id, part) != null) {
        throw Code.PROTECTION_INTEGRITY.refusal(
            part.line(),
            1,
            "two parts have the Content-ID "
                + Words.quote(id)
                + ", so a signature could mean either (RFC 2392)");
      }
    }
    return parts;
  }

  /** F.6.3 speaks as if the header held the URL, so some peers write it so. */
  static String bare(String id) {
    return isCid(id) ? id.substring("cid:".length()) : id;
  }

  private static boolean isCid(String url) {
    return url.regionMatches(true, 0, "cid:", 0, "cid:".length());
  }

  static String toUrl(String id) {
    return "cid:" + Percent.encode(bare(id).getBytes(UTF_8), "-_.*@");
  }

  static Optional<String> fromUrl(@Nullable String url) {
    if (url == null || !isCid(url)) {
      return Optional.empty();
    }
    String id = Percent.decode(bare(url));
    return Optional.of(
        id.startsWith("<") && id.endsWith(">") ? id.substring(1, id.length() - 1) : id);
  }
}

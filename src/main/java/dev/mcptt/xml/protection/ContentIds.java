package dev.mcptt.xml.protection;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Matches cid URLs to parts (RFC 2392). */
final class ContentIds {
  private ContentIds() {}

  /** The parts by Content-ID, which must not repeat. */
  static Map<String, Part> index(SipBody body) {
    Map<String, Part> parts = new HashMap<>();
    for (Part part : body.parts()) {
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
    return "cid:" + URLEncoder.encode(bare(id), UTF_8).replace("+", "%20").replace("%40", "@");
  }

  static Optional<String> fromUrl(@Nullable String url) {
    if (url == null || !isCid(url)) {
      return Optional.empty();
    }
    try {
      String id = URLDecoder.decode(bare(url).replace("+", "%2B"), UTF_8);
      return Optional.of(
          id.startsWith("<") && id.endsWith(">") ? id.substring(1, id.length() - 1) : id);
    } catch (IllegalArgumentException brokenEscape) {
      return Optional.empty();
    }
  }
}

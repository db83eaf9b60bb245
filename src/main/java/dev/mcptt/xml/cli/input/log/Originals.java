package dev.mcptt.xml.cli.input.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a body may have been before a log or an editor saved it. The Content-Length decides among
 * these, and none has other lines than the copy.
 */
final class Originals {
  // From a line that starts with a tag up to the line end that belongs to the next boundary.
  private static final Pattern XML = Pattern.compile("(?s)(?<![^\\n])<.*?(?=\\r\\n--|\\z)");
  private static final int MOST_DOCUMENTS = 4;
  private static final String WINDOWS = "windows-1252";
  private static final List<String> CONSOLES = List.of(WINDOWS, "IBM437", "IBM850");

  /**
   * @param doubt why a peer's wrong length could look the same, or empty
   */
  record Original(String body, String doubt) {}

  private Originals() {}

  static String withCrlf(String text) {
    return text.replace("\r\n", "\n").replace("\n", "\r\n");
  }

  /** The likeliest first. */
  static Stream<Original> of(String copy, boolean lineEndsAreExact) {
    Original same = new Original(copy, "");
    List<Original> recoded = recoded(copy);
    Stream<Original> encodings = Stream.concat(Stream.of(same), recoded.stream());
    if (lineEndsAreExact) {
      return encodings;
    }
    return Stream.concat(
        encodings.flatMap(one -> Stream.of(one, new Original(withCrlf(one.body()), one.doubt()))),
        Stream.concat(recoded.stream(), Stream.of(same)).flatMap(Originals::withSomeLf));
  }

  private static Stream<Original> withSomeLf(Original copy) {
    String crlf = withCrlf(copy.body());
    String doubt =
        copy.body().contains("\r\n")
            ? "the Content-Length fits only if lines of the body ended in LF, which this copy has as CRLF"
            : copy.doubt();
    return Stream.concat(withXmlInLf(crlf), Stream.of(crlf.replace("\r\n", "\n")))
        .map(body -> new Original(body, doubt));
  }

  /** Many stacks write MIME and SDP with CRLF, and XML with LF. */
  private static Stream<String> withXmlInLf(String crlf) {
    List<MatchResult> documents = XML.matcher(crlf).results().limit(MOST_DOCUMENTS).toList();
    return IntStream.range(1, 1 << documents.size())
        .mapToObj(
            chosen -> {
              StringBuilder body = new StringBuilder(crlf);
              for (int i = documents.size() - 1; i >= 0; i--) {
                MatchResult one = documents.get(i);
                if ((chosen >> i & 1) == 1) {
                  body.replace(one.start(), one.end(), one.group().replace("\r\n", "\n"));
                }
              }
              return body.toString();
            });
  }

  /** UTF-8 that was saved in a code page, or was read in one and saved as Unicode. */
  private static List<Original> recoded(String copy) {
    if (copy.chars().allMatch(c -> c < 128)) {
      return List.of();
    }
    byte[] octets = copy.getBytes(ISO_8859_1);
    Optional<String> text = inUtf8(octets);
    List<Original> originals = new ArrayList<>();
    if (text.isEmpty()) {
      originals.add(recoded(new String(octets, Charset.forName(WINDOWS)).getBytes(UTF_8), WINDOWS));
    } else {
      for (String name : CONSOLES) {
        Charset page = Charset.forName(name);
        if (page.newEncoder().canEncode(text.get())
            && inUtf8(text.get().getBytes(page)).isPresent()) {
          originals.add(recoded(text.get().getBytes(page), name));
        }
      }
    }
    return originals;
  }

  private static Original recoded(byte[] octets, String page) {
    return new Original(
        new String(octets, ISO_8859_1),
        "the Content-Length fits only if the body was UTF-8 that went through the code page "
            + page);
  }

  private static Optional<String> inUtf8(byte[] octets) {
    try {
      CharBuffer text = UTF_8.newDecoder().decode(ByteBuffer.wrap(octets));
      return Optional.of(text.toString());
    } catch (CharacterCodingException notUtf8) {
      return Optional.empty();
    }
  }
}

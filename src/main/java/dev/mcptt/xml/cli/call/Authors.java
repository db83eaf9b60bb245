package dev.mcptt.xml.cli.call;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.sip.SipMessage;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Remembers who first sent each fault, so that neither a retransmission nor a proxy is charged with
 * it.
 */
final class Authors {
  private static final int MOST_REMEMBERED = 20_000;

  /**
   * @param name as the reports name a sender
   */
  record Author(String name, Envelope message) {
    /** Two messages of one frame may have equal envelopes. */
    @SuppressWarnings("ReferenceEquality")
    boolean isSender(Author sender) {
      return message == sender.message;
    }
  }

  private final Map<UUID, Author> known = new Recent<>(MOST_REMEMBERED);

  /** What tells the body of a verdict from any other. */
  static String content(SipMessage message, Verdict verdict) {
    int part = verdict.origin().part();
    byte[] octets =
        part > 0
            ? message.body().parts().get(part - 1).content()
            : message.header("Refer-To").orElse("").getBytes(UTF_8);
    return UUID.nameUUIDFromBytes(octets) + verdict.origin().inside();
  }

  /** Returns the author of a fault: an earlier one, or else the one given. */
  Author of(Author sender, String call, String content, Finding finding) {
    Envelope now = sender.message();
    String fault =
        Recent.key(call, content, finding.code(), finding.path(), finding.message()).toString();
    UUID inTransaction = Recent.key(fault, now.transaction().toString());
    Author author = known.get(inTransaction);
    if (author == null || !isUpstream(author.message(), now)) {
      author = now.addressed() ? received(fault, now.sender()) : null;
    }
    author = author == null ? sender : author;
    known.put(inTransaction, author);
    if (now.addressed()) {
      known.put(Recent.key(fault, now.receiver()), author);
      known.put(Recent.key(fault, "host", Passage.host(now.receiver())), author);
    }
    return author;
  }

  /** The author of a fault that came to a host before that host sent it. */
  private @Nullable Author received(String fault, String sender) {
    Author author = known.get(Recent.key(fault, sender));
    if (author != null) {
      return author.message().sender().equals(sender) ? null : author;
    }
    String host = Passage.host(sender);
    author = known.get(Recent.key(fault, "host", host));
    return author == null || Passage.host(author.message().sender()).equals(host) ? null : author;
  }

  /**
   * Files without addresses may be variants of one test message. And where a later hop was read
   * first, the Vias show it.
   */
  private static boolean isUpstream(Envelope first, Envelope now) {
    return (first.file().equals(now.file()) || (first.addressed() && now.addressed()))
        && (!first.transaction().equals(now.transaction())
            || (now.isRequest() ? now.vias() >= first.vias() : now.vias() <= first.vias()));
  }
}

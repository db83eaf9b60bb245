package dev.mcptt.xml.cli.call;

import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Context.Change;
import dev.mcptt.xml.cli.input.Context.Verb;
import dev.mcptt.xml.cli.report.ValueRow;
import dev.mcptt.xml.internal.secrecy.Secrets;
import dev.mcptt.xml.sip.SipMessage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values of a request by their paths, to tell what a hop did to them. */
final class Values {
  static final Values NONE = new Values();

  private static final int MOST = 200;
  private static final String PRIORITY = "Resource-Priority";
  private static final String HIDDEN = "(encrypted)";

  private final Map<String, Map<String, String>> byBody = new LinkedHashMap<>();

  /** The bodies that were refused or are too large, whose values are not compared. */
  private final Set<String> partial = new HashSet<>();

  private Values() {}

  static Values of(SipMessage message, List<Verdict> verdicts) {
    Values values = new Values();
    Map<String, String> headers = new LinkedHashMap<>();
    if (message.header(PRIORITY).isPresent()) {
      headers.put(PRIORITY, Envelope.brief(String.join(", ", message.headers(PRIORITY))));
    }
    values.byBody.put("", headers);
    for (Verdict verdict : verdicts) {
      BodyKind kind = verdict.kind();
      // Each hop signs for itself.
      if (kind != null && kind != BodyKind.SIGNED && !values.byBody.containsKey(kind.id())) {
        values.add(kind.id(), verdict.body());
      }
    }
    return values;
  }

  private void add(String kind, @Nullable Body body) {
    Map<String, String> byPath = new LinkedHashMap<>();
    if (body != null) {
      ValueRow.forEach(
          body,
          row -> {
            if (!row.state().equals("container") && byPath.size() <= MOST) {
              byPath.put(
                  row.path(),
                  row.isEncrypted() ? HIDDEN : Envelope.brief(Secrets.masked(row.text())));
            }
          });
    }
    if (body == null || byPath.size() > MOST) {
      partial.add(kind);
      byPath.clear();
    }
    byBody.put(kind, byPath);
  }

  /**
   * What was dropped comes first. Null if the two differ in nothing that could be compared, but may
   * in more.
   */
  @Nullable List<Change> since(Values before) {
    List<Change> changes = new ArrayList<>();
    for (String kind : union(before.byBody, byBody)) {
      Map<String, String> old = before.byBody.get(kind);
      Map<String, String> now = byBody.get(kind);
      if (old == null || now == null) {
        changes.add(new Change(old == null ? Verb.ADDED : Verb.DROPPED, kind, ""));
      } else if (!partial.contains(kind) && !before.partial.contains(kind)) {
        union(old, now).forEach(path -> compare(name(path), old.get(path), now.get(path), changes));
      }
    }
    changes.sort(Comparator.comparing(Change::verb));
    return changes.isEmpty() && (isInDoubt() || before.isInDoubt()) ? null : changes;
  }

  private boolean isInDoubt() {
    return !partial.isEmpty()
        || byBody.values().stream().anyMatch(one -> one.containsValue(HIDDEN));
  }

  private static void compare(
      String name, @Nullable String old, @Nullable String now, List<Change> changes) {
    if (old == null || now == null) {
      changes.add(
          new Change(old == null ? Verb.ADDED : Verb.DROPPED, name, requireNonNullElse(old, now)));
    } else if (!old.equals(now) && !old.equals(HIDDEN) && !now.equals(HIDDEN)) {
      changes.add(new Change(Verb.CHANGED, name, old + " → " + now));
    }
  }

  private static Set<String> union(Map<String, ?> one, Map<String, ?> other) {
    Set<String> keys = new LinkedHashSet<>(one.keySet());
    keys.addAll(other.keySet());
    return keys;
  }

  /** The last element of a path, with any attribute. */
  private static String name(String path) {
    return path.replaceFirst(".*/(?!@)", "");
  }

  int weight() {
    int weight = 0;
    for (Map<String, String> values : byBody.values()) {
      for (Map.Entry<String, String> value : values.entrySet()) {
        weight += 150 + 2 * (value.getKey().length() + value.getValue().length());
      }
    }
    return weight;
  }
}

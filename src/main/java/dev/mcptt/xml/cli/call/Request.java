package dev.mcptt.xml.cli.call;

import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.report.Signal;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.info.ServiceInfo;
import dev.mcptt.xml.internal.uri.SipUri;
import dev.mcptt.xml.lists.ResourceLists;
import dev.mcptt.xml.sip.SipMessage;
import dev.mcptt.xml.value.Service;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What is kept of a request, to know it again when its receiver passes it on. */
final class Request {
  private static final int MOST_TARGETS = 16;

  final Envelope envelope;
  final long number;
  final Values values;
  final Set<Flag> raised = EnumSet.noneOf(Flag.class);

  /** The flags of which it is sure that they are false or absent. */
  final Set<Flag> lowered = EnumSet.noneOf(Flag.class);

  /** The groups and users that it is for. */
  final Set<String> targets = new HashSet<>();

  final @Nullable Service service;
  final String caller;
  final String client;
  final String requestUri;
  final boolean namesCaller;
  final boolean namesAlert;
  final boolean isFocus;
  final boolean isPastController;
  String call = "";

  /** The final status that it was answered with, or 0. */
  int status;

  Request(
      Envelope envelope, long number, SipMessage message, List<Verdict> verdicts, Values values) {
    this.envelope = envelope;
    this.number = number;
    this.values = values;
    ServiceInfo info = null;
    for (Verdict verdict : verdicts) {
      if (info == null && verdict.body() instanceof ServiceInfo first) {
        info = first;
      } else if (verdict.body() instanceof ResourceLists list) {
        addTargets(list);
      }
    }
    service = info == null ? null : info.service();
    caller = read(info, ServiceInfo::callingUserId);
    client = read(info, ServiceInfo::clientId);
    requestUri = read(info, ServiceInfo::requestUri);
    targets.addAll(List.of(requestUri, read(info, ServiceInfo::callingGroupId)));
    targets.remove("");
    namesCaller = has(info, ServiceInfo::callingUserId);
    namesAlert = info instanceof McpttInfo mcptt ? mcptt.has(Info.ALERT_IND) : info != null;
    isFocus = message.header("Contact").orElse("").toLowerCase(Locale.ROOT).contains("isfocus");
    isPastController = isFocus || (namesCaller && has(info, ServiceInfo::callingGroupId));
    if (info != null) {
      readFlags(info);
    } else if (!Signal.of(verdicts).contains(Signal.UNKNOWN)
        && verdicts.stream().noneMatch(verdict -> verdict.decoded() && verdict.body() == null)) {
      lowered.addAll(EnumSet.allOf(Flag.class));
    }
  }

  private void readFlags(ServiceInfo info) {
    for (Flag flag : Flag.values()) {
      try {
        (flag.isRaisedIn(info) ? raised : lowered).add(flag);
      } catch (UnreadableValueException encryptedOrUnfit) {
        // It is then neither.
      }
    }
  }

  private void addTargets(ResourceLists list) {
    try {
      list.uris().stream()
          .limit(MOST_TARGETS)
          .forEach(uri -> targets.add(Envelope.brief(SipUri.parse(uri).target())));
    } catch (UnreadableValueException encryptedOrUnfit) {
      // They then join nothing.
    }
  }

  private static String read(
      @Nullable ServiceInfo info, Function<ServiceInfo, Optional<String>> value) {
    try {
      return info == null ? "" : Envelope.brief(value.apply(info).orElse(""));
    } catch (UnreadableValueException encryptedOrUnfit) {
      return "";
    }
  }

  private static boolean has(
      @Nullable ServiceInfo info, Function<ServiceInfo, Optional<String>> value) {
    try {
      return info != null && value.apply(info).isPresent();
    } catch (UnreadableValueException encryptedOrUnfit) {
      return true;
    }
  }

  /** Roughly the octets that it takes. */
  int weight() {
    return 1500 + 200 * targets.size() + values.weight();
  }
}

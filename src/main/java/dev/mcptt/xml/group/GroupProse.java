package dev.mcptt.xml.group;

import dev.mcptt.xml.internal.binding.Doubts;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.rules.DocumentRules;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.tree.Node;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The rules of TS 24.481 7.2.2, 7.2.7 and 7.2.8. */
final class GroupProse extends DocumentRules {
  private static final String ICSI = "urn:urn-7:3gpp-service.ims.icsi.";

  @Override
  protected void checkElement(Node node, ProseReport report) {
    for (Node child : node.children) {
      if (child.decl == null && Doubts.mustBeUnderstood(child)) {
        report.warning(
            Code.RULE_DOCUMENT,
            child,
            Words.tag(child) + " is unknown and has must-understand, so the group allows nothing");
      } else if (child.decl == null && node.name.equals("conditions")) {
        report.warning(
            Code.RULE_DOCUMENT,
            child,
            Words.tag(child) + " is an unknown condition, so its rule grants nothing");
      } else if (child.decl == null
          && child.namespace.contains("mcpttGroupInfo")
          && !node.is(Node.REPORTED)) {
        report.warning(
            Code.SCHEMA_UNKNOWN_ELEMENT,
            child,
            Words.tag(child) + " has no meaning in " + Words.tag(node) + "; it is kept as it is");
      }
    }
    if (ProseReport.text(node, "on-network-invite-members").equals("true")) {
      need(node, "on-network-maximum-duration", ", because the group is prearranged", report);
    }
    Set<String> ids = new TreeSet<>();
    for (Node service :
        node.name.equals("list-service")
            ? ProseReport.below(node, one -> one.name.equals("service"))
            : List.<Node>of()) {
      String enabler = String.valueOf(service.attribute("enabler"));
      boolean video = enabler.equals(ICSI + "mcvideo");
      Node media = service.find("group-media");
      if (video || enabler.equals(ICSI + "mcptt")) {
        need(
            media == null ? service : media,
            media == null ? "group-media" : video ? "mcvideo-video-media" : "mcptt-speech",
            "",
            report);
      }
      ids.add(
          video
              ? "mcvideo-mcvideo-id"
              : enabler.startsWith(ICSI + "mcdata") ? "mcdata-mcdata-id" : "");
    }
    Node list = node.find("list");
    for (Node member : list == null ? List.<Node>of() : list.findAll("entry")) {
      ids.forEach(id -> need(member, id, ", because the group has that service", report));
    }
  }
}

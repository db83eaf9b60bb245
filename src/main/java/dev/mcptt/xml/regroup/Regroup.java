package dev.mcptt.xml.regroup;

import dev.mcptt.xml.bind.regroup.RegroupDocument;
import dev.mcptt.xml.body.BodyKind;
import java.util.List;

/**
 * Creates or removes a regroup that takes its configuration from a preconfigured group (TS 24.379
 * F.7).
 */
public final class Regroup extends RegroupBody<Regroup> {
  private Regroup(RegroupDocument bound) {
    super(BodyKind.REGROUP, bound, Regroup::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static Regroup of(RegroupDocument bound) {
    return new Regroup(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static Regroup create() {
    return of(new RegroupDocument());
  }

  /** Returns the request to join groups into one. */
  public static Regroup createOfGroups(
      String regroupUri, String preconfiguredGroup, List<String> groups) {
    return start(RegroupAction.CREATE, regroupUri, preconfiguredGroup).setAll(GROUP, groups);
  }

  /** Returns the request to join users into a group. */
  public static Regroup createOfUsers(
      String regroupUri, String preconfiguredGroup, List<String> users) {
    return start(RegroupAction.CREATE, regroupUri, preconfiguredGroup).setAll(USER, users);
  }

  /**
   * Returns the request to remove a regroup. Between servers it may name groups or users too; the
   * keys add them.
   */
  public static Regroup removal(String regroupUri, String preconfiguredGroup) {
    return start(RegroupAction.REMOVE, regroupUri, preconfiguredGroup);
  }

  private static Regroup start(RegroupAction action, String regroupUri, String preconfiguredGroup) {
    return create()
        .set(ACTION, action)
        .set(REGROUP_URI, regroupUri)
        .set(PRECONFIGURED_GROUP, preconfiguredGroup);
  }
}

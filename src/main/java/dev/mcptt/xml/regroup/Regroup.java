package dev.mcptt.xml.regroup;

import dev.mcptt.xml.bind.regroup.RegroupDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.ValueType;
import java.util.List;

/**
 * Creates or removes a regroup that takes its configuration from a preconfigured group (TS 24.379
 * F.7).
 */
public final class Regroup extends BoundBody<RegroupDocument, Regroup> {
  /** Whether the regroup is created or removed ({@code regroup-action}). */
  public static final Key<RegroupDocument, RegroupAction> ACTION =
      Key.of(RegroupDocument.class, "mcpttregroup-Params/regroup-action", RegroupAction.TYPE);

  /** The temporary group identity ({@code mcptt-regroup-uri/mcptt-regroup-uri}). */
  public static final Key<RegroupDocument, String> REGROUP_URI =
      Key.of(
          RegroupDocument.class,
          "mcpttregroup-Params/mcptt-regroup-uri/mcptt-regroup-uri",
          ValueType.TEXT);

  /** The group whose configuration is used ({@code preconfig-group-id/preconfigured-group}). */
  public static final Key<RegroupDocument, String> PRECONFIGURED_GROUP =
      Key.of(
          RegroupDocument.class,
          "mcpttregroup-Params/preconfig-group-id/preconfigured-group",
          ValueType.TEXT);

  /** Each constituent group ({@code groups-for-regroup/group}). */
  public static final Key<RegroupDocument, String> GROUP =
      Key.of(RegroupDocument.class, "mcpttregroup-Params/groups-for-regroup/group", ValueType.TEXT);

  /** Each regrouped user ({@code users-for-regroup/user}). */
  public static final Key<RegroupDocument, String> USER =
      Key.of(RegroupDocument.class, "mcpttregroup-Params/users-for-regroup/user", ValueType.TEXT);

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

  /** Returns whether the regroup is created or removed. */
  public RegroupAction action() {
    return require(ACTION);
  }

  /** Returns the temporary group identity of the regroup. */
  public String regroupUri() {
    return require(REGROUP_URI);
  }

  /** Returns the constituent groups. */
  public List<String> groups() {
    return getAll(GROUP);
  }

  /** Returns the regrouped users. */
  public List<String> users() {
    return getAll(USER);
  }
}

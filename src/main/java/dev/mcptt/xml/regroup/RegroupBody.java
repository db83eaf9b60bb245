package dev.mcptt.xml.regroup;

import dev.mcptt.xml.bind.regroup.RegroupDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.ValueType;
import java.util.List;
import java.util.function.Function;

/**
 * A regroup request of any of the three services.
 *
 * @param <S> the class of one service
 */
public abstract class RegroupBody<S extends RegroupBody<S>> extends BoundBody<RegroupDocument, S> {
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

  RegroupBody(BodyKind kind, RegroupDocument bound, Function<RegroupDocument, S> wrap) {
    super(kind, bound, wrap);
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

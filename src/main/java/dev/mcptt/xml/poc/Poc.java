package dev.mcptt.xml.poc;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.bind.poc.Entity;
import dev.mcptt.xml.bind.poc.PocSettingsDocument;
import dev.mcptt.xml.bind.poc.draft.Group;
import dev.mcptt.xml.bind.poc.draft.User;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.pidf.AffiliationStatus;
import java.time.Duration;

/** The keys of {@link PocSettings}, and of the sections that {@link #ENTITY} gives. */
public final class Poc {
  /** The settings of each client ({@code entity}). */
  public static final Key<PocSettingsDocument, Section<Entity>> ENTITY =
      Key.of("entity", ValueType.section(Entity.class));

  /** The MCPTT client ID (<code>&#64;id</code>). */
  public static final Key<Entity, String> CLIENT_ID = Key.of("@id", ValueType.TEXT);

  /** Whether the client answers by itself ({@code am-settings/answer-mode}). */
  public static final Key<Entity, AnswerMode> ANSWER_MODE =
      Key.of("am-settings/answer-mode", AnswerMode.TYPE);

  /** The client takes no calls (<code>isb-settings/incoming-session-barring/&#64;active</code>). */
  public static final Key<Entity, Boolean> INCOMING_SESSIONS_BARRED =
      Key.of("isb-settings/incoming-session-barring/@active", ValueType.BOOLEAN);

  /**
   * The client takes no personal alerts (<code>
   * ipab-settings/incoming-personal-alert-barring/&#64;active</code>).
   */
  public static final Key<Entity, Boolean> PERSONAL_ALERTS_BARRED =
      Key.of("ipab-settings/incoming-personal-alert-barring/@active", ValueType.BOOLEAN);

  /**
   * The client can be in several sessions (<code>
   * sss-settings/simultaneous-sessions-support/&#64;active</code>).
   */
  public static final Key<Entity, Boolean> SIMULTANEOUS_SESSIONS =
      Key.of("sss-settings/simultaneous-sessions-support/@active", ValueType.BOOLEAN);

  /** The user profile that is in use ({@code selected-user-profile-index/user-profile-index}). */
  public static final Key<Entity, Integer> USER_PROFILE_INDEX =
      Key.of("selected-user-profile-index/user-profile-index", ValueType.INT);

  /** The client supports multiplexed media ({@code multiplex-support}). */
  public static final Key<Entity, Boolean> MULTIPLEX_SUPPORT =
      Key.of("multiplex-support", ValueType.BOOLEAN);

  /** Of the 2016 draft: each group of a user ({@code affiliations/group}). */
  public static final Key<Entity, Section<Group>> DRAFT_GROUP =
      Key.of("affiliations/group", ValueType.section(Group.class));

  /** Of the 2016 draft: each user of a group ({@code affiliations/user}). */
  public static final Key<Entity, Section<User>> DRAFT_USER =
      Key.of("affiliations/user", ValueType.section(User.class));

  /** Of a draft group or user: its identity (<code>&#64;URI</code>). */
  public static final Key<BoundElement, String> DRAFT_URI = Key.of("@URI", ValueType.TEXT);

  /** Of a draft group: how far the affiliation has come (<code>&#64;status</code>). */
  public static final Key<Group, AffiliationStatus> DRAFT_STATUS =
      Key.of("@status", ValueType.of(AffiliationStatus::of, AffiliationStatus::text));

  /** Of a draft group: how long the affiliation lasts (<code>&#64;expires</code>). */
  public static final Key<Group, Duration> DRAFT_EXPIRES = Key.of("@expires", ValueType.SECONDS);

  private Poc() {}
}

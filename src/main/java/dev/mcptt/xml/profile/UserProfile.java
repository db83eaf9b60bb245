package dev.mcptt.xml.profile;

import dev.mcptt.xml.bind.profile.Entry;
import dev.mcptt.xml.bind.profile.ProfileDocument;
import dev.mcptt.xml.bind.profile.rules.Rule;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.group.GroupDocument;
import dev.mcptt.xml.group.GroupRule;
import dev.mcptt.xml.internal.keys.Permissions;
import dev.mcptt.xml.internal.uri.Identities;
import java.util.List;

/**
 * What one user may do (TS 24.484 8.3). Its keys are in {@link Profile}, {@link Entries} and {@link
 * ProfileRule}.
 */
public final class UserProfile extends BoundBody<ProfileDocument, UserProfile> {

  private UserProfile(ProfileDocument bound) {
    super(BodyKind.MCPTT_USER_PROFILE, bound, UserProfile::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static UserProfile of(ProfileDocument bound) {
    return new UserProfile(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static UserProfile create() {
    return of(new ProfileDocument());
  }

  /** Returns the MCPTT ID of the user, or else the XUI of the document. */
  public String userId() {
    return get(Profile.MCPTT_USER_ID)
        .map(entry -> entry.require(Entries.URI))
        .orElseGet(() -> require(Profile.XUI_URI));
  }

  /** Returns the URIs in a list, such as {@link Profile#ON_NETWORK_GROUP}. */
  public List<String> uris(Key<ProfileDocument, Section<Entry>> list) {
    return getAll(list).stream().map(entry -> entry.require(Entries.URI)).toList();
  }

  /**
   * Tells whether the rules give the user a permission, as {@link GroupDocument#allows} does. One
   * that no rule speaks of has its default, which for two of them is true.
   */
  public boolean allows(Key<Rule, Boolean> permission) {
    return Permissions.granted(kind(), getAll(Profile.RULE), permission, userId(), rule -> true);
  }

  /** Tells whether both documents allow an emergency call (TS 24.379 6.3.3.1.13.2). */
  public boolean allowsEmergencyCall(GroupDocument group) {
    return allows(ProfileRule.ALLOW_EMERGENCY_GROUP_CALL)
        && targets(Profile.EMERGENCY_CALL_GROUP, group)
        && group.allows(userId(), GroupRule.ALLOW_MCPTT_EMERGENCY_CALL);
  }

  /** Tells whether both documents allow an emergency alert (TS 24.379 6.3.3.1.13.1). */
  public boolean allowsEmergencyAlert(GroupDocument group) {
    return allows(ProfileRule.ALLOW_ACTIVATE_EMERGENCY_ALERT)
        && targets(Profile.EMERGENCY_ALERT_GROUP, group)
        && group.allows(userId(), GroupRule.ALLOW_MCPTT_EMERGENCY_ALERT);
  }

  /** Tells whether both documents allow an imminent peril call (TS 24.379 6.3.3.1.13.5). */
  public boolean allowsImminentPerilCall(GroupDocument group) {
    return allows(ProfileRule.ALLOW_IMMINENT_PERIL_CALL)
        && targets(Profile.IMMINENT_PERIL_CALL_GROUP, group)
        && group.allows(userId(), GroupRule.ALLOW_IMMINENT_PERIL_CALL);
  }

  private boolean targets(Key<ProfileDocument, Section<Entry>> target, GroupDocument group) {
    EntryInfo choice = get(target).flatMap(entry -> entry.get(Entries.ENTRY_INFO)).orElse(null);
    return EntryInfo.USE_CURRENTLY_SELECTED_GROUP.equals(choice)
        || (EntryInfo.DEDICATED_GROUP.equals(choice)
            && Identities.same(require(target).require(Entries.URI), group.uri()));
  }
}

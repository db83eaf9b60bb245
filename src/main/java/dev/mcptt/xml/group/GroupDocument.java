package dev.mcptt.xml.group;

import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.bind.group.GroupRoot;
import dev.mcptt.xml.bind.group.members.MemberEntry;
import dev.mcptt.xml.bind.group.rules.Rule;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.internal.binding.Cursor;
import dev.mcptt.xml.internal.binding.Doubts;
import dev.mcptt.xml.internal.binding.Reading;
import dev.mcptt.xml.internal.keys.Permissions;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.internal.uri.Identities;
import java.util.List;
import java.util.Optional;

/**
 * The members, permissions and limits of a group (TS 24.481 7.2). Its keys are in {@link Group},
 * {@link Members} and {@link GroupRule}.
 */
public final class GroupDocument extends BoundBody<GroupRoot, GroupDocument> {
  /**
   * One member, as MCPTT sees it.
   *
   * @param uri the MCPTT ID
   * @param priority from 0, which an absent one means, to 255
   * @param required whether a call waits for this member
   * @param receiveOnly whether the member may not talk
   */
  public record Member(String uri, int priority, boolean required, boolean receiveOnly) {}

  private GroupDocument(GroupRoot bound) {
    super(BodyKind.GROUP_DOCUMENT, bound, GroupDocument::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static GroupDocument of(GroupRoot bound) {
    return new GroupDocument(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static GroupDocument create() {
    return of(new GroupRoot());
  }

  /** Returns the group ID. */
  public String uri() {
    return require(Group.URI);
  }

  /** Returns the members in order. A list that is kept elsewhere is not followed. */
  public List<Member> members() {
    return getAll(Group.MEMBER).stream().map(GroupDocument::read).toList();
  }

  /**
   * Returns one member, whatever faults the values of the others have. Two entries for the user
   * that differ throw.
   */
  public Optional<Member> member(String user) {
    Optional<Member> member = entry(user, Members.URI).map(GroupDocument::read);
    for (Section<MemberEntry> other : getAll(Group.MEMBER)) {
      String uri = requireNonNullElse(other.bound().getUri(), "");
      if (member.isPresent()
          && Identities.same(user, uri)
          && !read(other, member.get().uri()).equals(member.get())) {
        throw Code.SCHEMA_CONFLICT.unreadable(
            "/group/list-service/list/entry", "is given twice for one user, with different values");
      }
    }
    return member;
  }

  private static Member read(Section<MemberEntry> entry) {
    return read(entry, entry.require(Members.URI));
  }

  private static Member read(Section<MemberEntry> entry, String uri) {
    return new Member(
        uri,
        entry.get(Members.USER_PRIORITY).orElse(0),
        entry.get(Members.ON_NETWORK_REQUIRED).isPresent(),
        entry.get(Members.ON_NETWORK_RECVONLY).isPresent());
  }

  private Optional<Section<MemberEntry>> entry(String user, Key<MemberEntry, String> id) {
    return Permissions.first(
        getAll(Group.MEMBER),
        entry -> Identities.same(user, entry.get(id).orElseGet(() -> entry.require(Members.URI))));
  }

  /** Returns a flag such as {@link Group#PROTECT_MEDIA}, or the default that TS 24.481 gives it. */
  public boolean isOn(Key<GroupRoot, Boolean> flag) {
    return get(flag).orElseGet(() -> Permissions.whenAbsent(kind(), flag.path()));
  }

  /** Returns how many may be in an MCPTT call; empty if the group sets no limit. */
  public Optional<Integer> maxParticipants() {
    return get(Group.ON_NETWORK_MAX_PARTICIPANT_COUNT);
  }

  /** Returns how many may talk at once, which is 1 unless the group says otherwise. */
  public int maxTalkers() {
    return get(Group.MAX_NUMBER_SIMULTANEOUS_TALKERS).orElse(1);
  }

  /**
   * Tells whether a rule gives a user a permission, such as {@link
   * GroupRule#ALLOW_MCPTT_EMERGENCY_CALL}. A condition that is not understood never holds. An
   * unreadable value throws, unless another rule gives the permission.
   */
  public boolean allows(String user, Key<Rule, Boolean> permission) {
    String path = permission.path();
    Key<MemberEntry, String> id =
        path.contains("/mcvideo-")
            ? Members.MCVIDEO_ID
            : path.contains("/mcdata-") ? Members.MCDATA_ID : Members.URI;
    return !mustBeIgnored()
        && Permissions.granted(
            kind(),
            getAll(Group.RULE),
            permission,
            user,
            rule ->
                rule.get(GroupRule.IS_LIST_MEMBER).isEmpty()
                    || (Permissions.arePlain(rule, GroupRule.IS_LIST_MEMBER.path())
                        && entry(user, id).isPresent()));
  }

  /** Tells whether an unknown element demands to be understood. The group then allows nothing. */
  public boolean mustBeIgnored() {
    return mustBeIgnored(Cursor.root(Schemas.of(kind().id()), bound()));
  }

  private static boolean mustBeIgnored(Cursor element) {
    return Reading.unknownInside(element).stream().anyMatch(Doubts::mustBeUnderstood)
        || element.decl().type.children.stream()
            .flatMap(child -> element.children(child).stream())
            .anyMatch(GroupDocument::mustBeIgnored);
  }
}

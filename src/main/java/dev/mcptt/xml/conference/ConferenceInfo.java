package dev.mcptt.xml.conference;

import dev.mcptt.xml.bind.conference.ConferenceDocument;
import dev.mcptt.xml.bind.conference.Description;
import dev.mcptt.xml.bind.conference.Endpoint;
import dev.mcptt.xml.bind.conference.User;
import dev.mcptt.xml.bind.conference.Users;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.internal.binding.BoundObjects;
import dev.mcptt.xml.internal.report.Words;
import java.util.List;
import java.util.Optional;

/**
 * Who is in a group call (RFC 4575, TS 24.379 10.1.3): a notification, or the state that a
 * subscriber builds from them with {@link #apply}. Its keys are in {@link Conference}.
 */
public final class ConferenceInfo extends BoundBody<ConferenceDocument, ConferenceInfo> {
  private ConferenceInfo(ConferenceDocument bound) {
    super(BodyKind.CONFERENCE_INFO, bound, ConferenceInfo::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static ConferenceInfo of(ConferenceDocument bound) {
    return new ConferenceInfo(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static ConferenceInfo create() {
    return of(new ConferenceDocument());
  }

  /** Returns a notification of the whole state, without users yet. */
  public static ConferenceInfo full(String group, long version) {
    ConferenceInfo full =
        notification(group, State.FULL, version).set(Conference.USERS_STATE, State.FULL);
    // RFC 4575 5.2 requires it, even if it is empty.
    full.bound().setConferenceDescription(new Description());
    return full;
  }

  /** Returns a notification of what changed since the version before, without changes yet. */
  public static ConferenceInfo partial(String group, long version) {
    return notification(group, State.PARTIAL, version).set(Conference.USERS_STATE, State.PARTIAL);
  }

  /** Returns the notification that the call has ended. */
  public static ConferenceInfo deleted(String group, long version) {
    return notification(group, State.DELETED, version);
  }

  private static ConferenceInfo notification(String group, State state, long version) {
    return create()
        .set(Conference.ENTITY, group)
        .set(Conference.STATE, state)
        .set(Conference.VERSION, version);
  }

  /**
   * Adds an endpoint to a user, who is added if need be, and returns that endpoint. An endpoint of
   * the same address is replaced. A partial notification replaces all that was said of the user
   * before.
   *
   * @param endpoint the address of the device; unlike the user's ID it is not encrypted by default
   */
  public Section<Endpoint> addUser(String user, String endpoint, EndpointStatus status) {
    // Made apart, so that a refused value changes nothing.
    Section<User> added = create().append(Conference.USER).set(Conference.USER_ENTITY, user);
    Section<Endpoint> device =
        added
            .append(Conference.ENDPOINT)
            .set(Conference.ENDPOINT_ENTITY, endpoint)
            .set(Conference.STATUS, status);
    attach(added);
    return device;
  }

  /**
   * Says that a user is no longer in the call.
   *
   * @throws IllegalStateException if this is no partial notification; a full one just omits the
   *     user
   */
  public ConferenceInfo addDeparture(String user) {
    if (!state().equals(State.PARTIAL)) {
      throw new IllegalStateException("only a partial notification lists a user who has left");
    }
    attach(
        create()
            .append(Conference.USER)
            .set(Conference.USER_ENTITY, user)
            .set(Conference.USER_STATE, State.DELETED));
    return this;
  }

  /** A user stands once: another endpoint joins the first, and otherwise the last word counts. */
  private void attach(Section<User> user) {
    if (bound().getUsers() == null) {
      set(Conference.USERS_STATE, state());
    }
    Roster roster = Roster.of(bound().getUsers());
    User earlier = roster.withId(user.bound().getEntity()).stream().findFirst().orElse(null);
    if (earlier == null) {
      roster.add(user.bound());
    } else if (user.has(Conference.USER_STATE) || State.DELETED.text().equals(earlier.getState())) {
      BoundObjects.overwrite(earlier, new User());
      earlier.setEntity(user.bound().getEntity());
      earlier.setState(user.bound().getState());
      earlier.getEndpoints().addAll(user.bound().getEndpoints());
    } else {
      Endpoint device = user.bound().getEndpoints().get(0);
      earlier.getEndpoints().removeIf(old -> device.getEntity().equals(old.getEntity()));
      earlier.getEndpoints().add(device);
    }
  }

  /** Returns the group that the call is of. */
  public String entity() {
    return require(Conference.ENTITY);
  }

  /** Returns whether this is the whole state, a change to it, or its end. */
  public State state() {
    return get(Conference.STATE).orElse(State.FULL);
  }

  /** Returns the number of the notification in its subscription. */
  public Optional<Long> version() {
    return get(Conference.VERSION);
  }

  /**
   * Returns an entry for each endpoint of each user, whatever its status, and one for a user
   * without any. What is marked as deleted is left out. A user whose ID is absent or encrypted
   * throws.
   */
  public List<Participant> participants() {
    if (isDeleted(get(Conference.STATE)) || isDeleted(get(Conference.USERS_STATE))) {
      return List.of();
    }
    return getAll(Conference.USER).stream()
        .filter(user -> !isDeleted(user.get(Conference.USER_STATE)))
        .flatMap(user -> participants(user).stream())
        .toList();
  }

  private static List<Participant> participants(Section<User> user) {
    String id = user.require(Conference.USER_ENTITY);
    List<Participant> devices =
        user.getAll(Conference.ENDPOINT).stream()
            .filter(device -> !isDeleted(device.get(Conference.ENDPOINT_STATE)))
            .map(
                device ->
                    new Participant(
                        id,
                        device.get(Conference.ENDPOINT_ENTITY),
                        device.get(Conference.STATUS),
                        device
                            .get(Conference.FUNCTIONAL_ALIAS)
                            .or(() -> device.get(Conference.MCVIDEO_FUNCTIONAL_ALIAS))))
            .toList();
    return devices.isEmpty()
        ? List.of(new Participant(id, Optional.empty(), Optional.empty(), Optional.empty()))
        : devices;
  }

  private static boolean isDeleted(Optional<State> state) {
    return state.equals(Optional.of(State.DELETED));
  }

  /**
   * Brings this state up to date with the next notification of its subscription (RFC 4575 4.6).
   * Start each subscription from {@link #create}. A full or deleted notification replaces the
   * state; a partial one changes it, if its version is the next. Sections taken before are no
   * longer live.
   *
   * @throws IllegalStateException if this is itself a partial notification
   * @throws IllegalArgumentException if the notification is about another call
   * @throws dev.mcptt.xml.finding.UnreadableValueException if a state or an identity that the merge
   *     needs is missing, encrypted, unknown, misplaced or given twice; nothing is changed then
   */
  public Update apply(ConferenceInfo next) {
    if (state().equals(State.PARTIAL)) {
      throw new IllegalStateException("a partial notification is no state to apply another to");
    }
    if (has(Conference.ENTITY) && !entity().equals(next.entity())) {
      throw new IllegalArgumentException(
          "the notification is about "
              + Words.quote(next.entity())
              + ", not "
              + Words.quote(entity()));
    }
    Optional<Long> step = version().flatMap(held -> next.version().map(given -> given - held));
    if (step.isPresent() && step.get() < 1) {
      return Update.OUTDATED;
    }
    if (next.state().equals(State.PARTIAL)
        && !(step.equals(Optional.of(1L)) && state().equals(State.FULL))) {
      return Update.VERSION_MISSED;
    }
    // One without a version must not make the next late one look new.
    Optional<Long> version = next.version().or(this::version);
    if (next.state().equals(State.DELETED)) {
      // RFC 4575 4.4: whatever a deleted element holds is ignored.
      BoundObjects.overwrite(
          bound(),
          create()
              .set(Conference.ENTITY, next.entity())
              .set(Conference.STATE, State.DELETED)
              .bound());
    } else if (bound().getUsers() != null && next.changesOnlyNamedUsers()) {
      Roster.of(bound().getUsers()).apply(bound(), next);
    } else {
      BoundObjects.overwrite(bound(), Merge.of(this, next));
    }
    version.ifPresent(number -> set(Conference.VERSION, number));
    return Update.APPLIED;
  }

  private boolean changesOnlyNamedUsers() {
    Users users = bound().getUsers();
    return state().equals(State.PARTIAL)
        && (users == null || State.PARTIAL.text().equals(users.getState()));
  }
}

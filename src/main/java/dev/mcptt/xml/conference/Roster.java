package dev.mcptt.xml.conference;

import dev.mcptt.xml.bind.conference.ConferenceDocument;
import dev.mcptt.xml.bind.conference.User;
import dev.mcptt.xml.bind.conference.Users;
import dev.mcptt.xml.internal.binding.BoundObjects;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.tree.Extras;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The users of a conference by their ID, so that a change to one does not cost a search through
 * all.
 */
final class Roster {
  private final List<User> users;
  private final Map<String, List<User>> byId = new HashMap<>();
  private int size;
  private @Nullable User last;
  private boolean hasEncryptedId;

  private Roster(List<User> users) {
    this.users = users;
    users.forEach(this::index);
  }

  /** The one that is kept with the element, unless its list has changed behind its back. */
  @SuppressWarnings("ReferenceEquality") // It must be the very same list and user.
  static Roster of(Users element) {
    Extras extras = BoundObjects.editExtras(element);
    List<User> users = element.getUsers();
    if (!(extras.index instanceof Roster kept
        && kept.users == users
        && kept.size == users.size()
        && kept.last == (users.isEmpty() ? null : users.get(kept.size - 1)))) {
      extras.index = new Roster(users);
    }
    return (Roster) extras.index;
  }

  private void index(User user) {
    byId.computeIfAbsent(user.getEntity(), unused -> new ArrayList<>(1)).add(user);
    hasEncryptedId |= user.getEntity() != null && Ciphertexts.isUri(user.getEntity());
    size++;
    last = user;
  }

  List<User> withId(@Nullable String id) {
    return byId.getOrDefault(id, List.of());
  }

  void add(User user) {
    users.add(user);
    index(user);
  }

  /**
   * Applies a partial notification to the users that it names and to all that is not a user, and
   * leaves the other users untouched.
   */
  void apply(ConferenceDocument held, ConferenceInfo next) {
    Users given = next.bound().getUsers();
    Set<String> named = new LinkedHashSet<>();
    if (given != null) {
      given
          .getUsers()
          .forEach(
              user -> named.add(user.getEntity() == null ? null : XmlText.trim(user.getEntity())));
    }
    Users all = held.getUsers();
    Users excerpt = new Users();
    excerpt.setState(all.getState());
    BoundObjects.setExtras(excerpt, BoundObjects.extras(all));
    // An encrypted ID could be any of those named, which the merge refuses.
    excerpt
        .getUsers()
        .addAll(
            hasEncryptedId && given != null
                ? users
                : named.stream().flatMap(id -> withId(id).stream()).toList());
    held.setUsers(excerpt);
    try {
      BoundObjects.overwrite(held, Merge.of(ConferenceInfo.of(held), next));
      putBack(named, held.getUsers(), all);
    } finally {
      held.setUsers(all);
    }
  }

  @SuppressWarnings("ReferenceEquality") // An equal user has to stay.
  private void putBack(Set<String> named, Users merged, Users all) {
    Set<User> gone = Collections.newSetFromMap(new IdentityHashMap<>());
    named.forEach(id -> gone.addAll(withId(id)));
    for (User user : merged.getUsers()) {
      List<User> old = withId(user.getEntity());
      if (old.isEmpty()) {
        add(user);
      } else {
        BoundObjects.overwrite(old.get(0), user);
        gone.remove(old.get(0));
      }
    }
    if (!gone.isEmpty()) {
      users.removeIf(gone::contains);
      gone.forEach(user -> withId(user.getEntity()).removeIf(each -> each == user));
      size = users.size();
      last = size == 0 ? null : users.get(size - 1);
    }
    all.setState(merged.getState());
    BoundObjects.setExtras(all, BoundObjects.editExtras(merged));
    BoundObjects.editExtras(all).index = this;
  }
}

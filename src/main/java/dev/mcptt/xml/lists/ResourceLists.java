package dev.mcptt.xml.lists;

import dev.mcptt.xml.bind.lists.Entry;
import dev.mcptt.xml.bind.lists.ResourceList;
import dev.mcptt.xml.bind.lists.ResourceListsDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.internal.binding.Cursor;
import dev.mcptt.xml.internal.binding.Doubts;
import dev.mcptt.xml.internal.schema.Schemas;
import java.util.List;
import java.util.stream.Stream;

/**
 * The users that a request is for (RFC 4826, RFC 5364, TS 24.379 17.5). Its keys are in {@link
 * Lists}.
 */
public final class ResourceLists extends BoundBody<ResourceListsDocument, ResourceLists> {
  private ResourceLists(ResourceListsDocument bound) {
    super(BodyKind.RESOURCE_LISTS, bound, ResourceLists::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static ResourceLists of(ResourceListsDocument bound) {
    return new ResourceLists(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static ResourceLists create() {
    return of(new ResourceListsDocument());
  }

  /** Returns one list of users. */
  public static ResourceLists ofUsers(String... uris) {
    ResourceLists lists = create();
    lists.edit(Lists.LIST);
    for (String uri : uris) {
      lists.addEntry(uri);
    }
    return lists;
  }

  /** Returns the list that changes who is in an ad hoc call (TS 24.379 17.4.5.1.1). */
  public static ResourceLists ofChanges(List<String> toInvite, List<String> toRemove) {
    ResourceLists lists = ofUsers();
    toInvite.forEach(
        uri -> lists.addEntry(new MethodUri(MethodUri.parse(uri).user(), false).uri()));
    toRemove.forEach(uri -> lists.addEntry(new MethodUri(MethodUri.parse(uri).user(), true).uri()));
    return lists;
  }

  /** Adds a user to the only list, which is made if there is none, and returns the entry. */
  public Section<Entry> addEntry(String uri) {
    Section<Entry> entry = create().edit(Lists.LIST).append(Lists.ENTRY).set(Lists.URI, uri);
    edit(Lists.LIST).bound().getMembers().add(entry.bound());
    return entry;
  }

  /**
   * Returns the entries of all lists; those of a nested list come after those of its parent.
   * References to other documents are not followed.
   */
  public List<Section<Entry>> entries() {
    Doubts.refuseIfLost(Cursor.root(Schemas.of(kind().id()), bound()), "entry");
    return getAll(Lists.LIST).stream().flatMap(ResourceLists::entries).toList();
  }

  private static Stream<Section<Entry>> entries(Section<ResourceList> list) {
    return Stream.concat(
        list.getAll(Lists.ENTRY).stream(),
        list.getAll(Lists.LIST).stream().flatMap(ResourceLists::entries));
  }

  /**
   * Returns the URI of each of the {@link #entries} as it stands, with those that are to be removed
   * from a call.
   */
  public List<String> uris() {
    return entries().stream().map(entry -> entry.require(Lists.URI)).toList();
  }

  /**
   * Returns the users whose URI has {@code method=INVITE}, as a parameter or a header, or no
   * method. The method is left out. A method other than INVITE and BYE throws.
   */
  public List<String> usersToInvite() {
    return users(false);
  }

  /**
   * Returns the users whose URI has the parameter {@code method=BYE}, as {@link #usersToInvite}
   * does.
   */
  public List<String> usersToRemove() {
    return users(true);
  }

  private List<String> users(boolean removed) {
    return uris().stream()
        .map(MethodUri::parse)
        .filter(uri -> uri.removes() == removed)
        .map(uri -> uri.user().toString())
        .toList();
  }
}

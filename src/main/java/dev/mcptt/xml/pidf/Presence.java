package dev.mcptt.xml.pidf;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.bind.pidf.PresenceDocument;
import dev.mcptt.xml.bind.pidf.Tuple;
import dev.mcptt.xml.bind.pidf.affiliation.Affiliation;
import dev.mcptt.xml.bind.pidf.alias.FunctionalAlias;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.value.Service;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Affiliation and functional-alias status (RFC 3863, TS 24.379 9.3.1 and 9A.3.1). Its keys are in
 * {@link Pidf}.
 */
public final class Presence extends BoundBody<PresenceDocument, Presence> {
  private static final Map<Key<?, ?>, Key<?, ?>> FROM_ROOT = new ConcurrentHashMap<>();

  private Presence(PresenceDocument bound) {
    super(BodyKind.PIDF, bound, Presence::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static Presence of(PresenceDocument bound) {
    return new Presence(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static Presence create() {
    return of(new PresenceDocument());
  }

  /** Returns a document about a user, group or alias, without tuples. */
  public static Presence about(String entity) {
    return create().set(Pidf.ENTITY, entity);
  }

  /** Returns what a client publishes to be affiliated to exactly these groups. */
  public static Presence affiliation(String user, String clientId, String... groups) {
    return affiliation(Service.MCPTT, user, clientId, groups);
  }

  /** Returns what a client of any service publishes to be affiliated to exactly these groups. */
  public static Presence affiliation(
      Service service, String user, String clientId, String... groups) {
    Presence presence = about(user);
    Section<Tuple> tuple = presence.addTuple(clientId);
    for (String group : groups) {
      tuple.append(Pidf.of(service, Pidf.AFFILIATION)).set(Pidf.GROUP, group);
    }
    return presence;
  }

  /** Returns what a client publishes to hold exactly these functional aliases. */
  public static Presence activation(String user, String clientId, String... aliases) {
    return activation(Service.MCPTT, user, clientId, aliases);
  }

  /** Returns what a client of any service publishes to hold exactly these functional aliases. */
  public static Presence activation(
      Service service, String user, String clientId, String... aliases) {
    Presence presence = about(user);
    Section<Tuple> tuple = presence.addTuple(clientId);
    for (String alias : aliases) {
      tuple.append(Pidf.of(service, Pidf.FUNCTIONAL_ALIAS)).set(Pidf.ALIAS_ID, alias);
    }
    return presence;
  }

  /** Adds a tuple with an empty status, and returns it. */
  public Section<Tuple> addTuple(String id) {
    Section<Tuple> tuple = create().append(Pidf.TUPLE).set(Pidf.TUPLE_ID, id);
    tuple.edit(Pidf.STATUS);
    bound().getTuples().add(tuple.bound());
    return tuple;
  }

  /** Returns the user, group or alias that the document is about. */
  public String entity() {
    return require(Pidf.ENTITY);
  }

  /** Returns the MCPTT affiliations of all tuples. */
  public List<Section<Affiliation>> affiliations() {
    return affiliations(Service.MCPTT);
  }

  /** Returns one service's affiliations of all tuples. */
  public List<Section<Affiliation>> affiliations(Service service) {
    return inAllTuples(Pidf.of(service, Pidf.AFFILIATION), Affiliation.class);
  }

  /** Returns the MCPTT functional aliases of all tuples. */
  public List<Section<FunctionalAlias>> functionalAliases() {
    return functionalAliases(Service.MCPTT);
  }

  /** Returns one service's functional aliases of all tuples. */
  public List<Section<FunctionalAlias>> functionalAliases(Service service) {
    return inAllTuples(Pidf.of(service, Pidf.FUNCTIONAL_ALIAS), FunctionalAlias.class);
  }

  /** Returns the group of each MCPTT affiliation, whatever its status. */
  public List<String> groups() {
    return groups(Service.MCPTT);
  }

  /** Returns the group of each of one service's affiliations, whatever its status. */
  public List<String> groups(Service service) {
    return affiliations(service).stream()
        .flatMap(affiliation -> affiliation.get(Pidf.GROUP).stream())
        .toList();
  }

  /** By one path from the root, so that an element that strayed out of its tuple throws. */
  @SuppressWarnings("unchecked") // Each key is made for the class of the one that it is kept under.
  private <C extends BoundElement> List<Section<C>> inAllTuples(
      Key<Tuple, Section<C>> key, Class<C> bound) {
    return getAll(
        (Key<PresenceDocument, Section<C>>)
            FROM_ROOT.computeIfAbsent(
                key, unused -> Key.of("tuple/" + key.path(), ValueType.section(bound))));
  }
}

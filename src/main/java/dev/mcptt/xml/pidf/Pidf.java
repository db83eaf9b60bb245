package dev.mcptt.xml.pidf;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.bind.pidf.PresenceDocument;
import dev.mcptt.xml.bind.pidf.Status;
import dev.mcptt.xml.bind.pidf.Tuple;
import dev.mcptt.xml.bind.pidf.affiliation.AffiliatedAlias;
import dev.mcptt.xml.bind.pidf.affiliation.Affiliation;
import dev.mcptt.xml.bind.pidf.alias.FunctionalAlias;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.value.DateTime;
import dev.mcptt.xml.value.Service;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The keys of {@link Presence}, and of its tuples, affiliations and functional aliases. They name
 * the elements of MCPTT; {@link #of} gives those of the other services.
 */
public final class Pidf {
  // How the prefixes of a service's two extensions end.
  private static final String AFFILIATIONS = "PI10";
  private static final String ALIASES = "PIFA10";
  private static final Map<Key<?, ?>, Map<Service, Key<?, ?>>> BY_SERVICE = new HashMap<>();

  /** The user, group or functional alias that the document is about (<code>&#64;entity</code>). */
  public static final Key<PresenceDocument, String> ENTITY = Key.of("@entity", ValueType.TEXT);

  /** Each client of a user, or each user of a group or alias ({@code tuple}). */
  public static final Key<PresenceDocument, Section<Tuple>> TUPLE =
      Key.of("tuple", ValueType.section(Tuple.class));

  /** Each note for people ({@code note}). */
  public static final Key<PresenceDocument, String> NOTE = Key.of("note", ValueType.TEXT);

  /** What ties a published affiliation to its notification ({@code p-id}). */
  public static final Key<PresenceDocument, String> P_ID =
      extension("p-id", AFFILIATIONS, ValueType.TEXT);

  /** What ties a published functional alias to its notification ({@code p-id-fa}). */
  public static final Key<PresenceDocument, String> P_ID_FA =
      extension("p-id-fa", ALIASES, ValueType.TEXT);

  /** {@link #TAKE_OVER} where a peer puts it at the root ({@code take-over}). */
  public static final Key<PresenceDocument, Boolean> DOCUMENT_TAKE_OVER =
      extension("take-over", ALIASES, ValueType.BOOLEAN);

  /** The state of alarm of a group ({@code groupStatus}). */
  public static final Key<PresenceDocument, GroupState> GROUP_STATE =
      extension("groupStatus", AFFILIATIONS, GroupState.TYPE);

  /** Who changed that state (<code>groupStatus/&#64;ModifiedBy</code>). */
  public static final Key<PresenceDocument, String> GROUP_STATE_MODIFIED_BY =
      extension("groupStatus/@ModifiedBy", AFFILIATIONS, ValueType.TEXT);

  /** The alias of a broadcast group (<code>additionalData/&#64;groupBroadcastAlias</code>). */
  public static final Key<PresenceDocument, String> GROUP_BROADCAST_ALIAS =
      extension("additionalData/@groupBroadcastAlias", AFFILIATIONS, ValueType.TEXT);

  /** The alias of a regroup (<code>additionalData/&#64;groupRegroupAlias</code>). */
  public static final Key<PresenceDocument, String> GROUP_REGROUP_ALIAS =
      extension("additionalData/@groupRegroupAlias", AFFILIATIONS, ValueType.TEXT);

  /** The group has a call (<code>additionalData/&#64;groupCallOngoing</code>). */
  public static final Key<PresenceDocument, Boolean> GROUP_CALL_ONGOING =
      extension("additionalData/@groupCallOngoing", AFFILIATIONS, ValueType.BOOLEAN);

  /** Of a tuple: the client ID or MCPTT ID (<code>&#64;id</code>). */
  public static final Key<Tuple, String> TUPLE_ID = Key.of("@id", ValueType.TEXT);

  /** Of a tuple: its status, which is required but may be empty ({@code status}). */
  public static final Key<Tuple, Section<Status>> STATUS =
      Key.of("status", ValueType.section(Status.class));

  /** Of a tuple: open or closed ({@code status/basic}). */
  public static final Key<Tuple, String> BASIC = Key.of("status/basic", ValueType.TEXT);

  /** Of a tuple: its contact address ({@code contact}). */
  public static final Key<Tuple, String> CONTACT = Key.of("contact", ValueType.TEXT);

  /** Of a tuple: when its status changed ({@code timestamp}). */
  public static final Key<Tuple, DateTime> TIMESTAMP = Key.of("timestamp", ValueType.DATE_TIME);

  /** Of a tuple: each affiliation ({@code status/affiliation}). */
  public static final Key<Tuple, Section<Affiliation>> AFFILIATION =
      extension("status/affiliation", AFFILIATIONS, ValueType.section(Affiliation.class));

  /** Of a tuple: each functional alias ({@code status/mcpttPIFA10:functionalAlias}). */
  public static final Key<Tuple, Section<FunctionalAlias>> FUNCTIONAL_ALIAS =
      extension(
          "status/mcpttPIFA10:functionalAlias", ALIASES, ValueType.section(FunctionalAlias.class));

  /**
   * Of a tuple: each functional alias that an affiliated user holds ({@code
   * status/mcpttPI10:functionalAlias}).
   */
  public static final Key<Tuple, Section<AffiliatedAlias>> AFFILIATED_ALIAS =
      extension(
          "status/mcpttPI10:functionalAlias",
          AFFILIATIONS,
          ValueType.section(AffiliatedAlias.class));

  /** Of a tuple: the alias is to be taken from its holder ({@code status/take-over}). */
  public static final Key<Tuple, Boolean> TAKE_OVER =
      extension("status/take-over", ALIASES, ValueType.BOOLEAN);

  /** Of an affiliation in a user's document: the group (<code>&#64;group</code>). */
  public static final Key<Affiliation, String> GROUP = Key.of("@group", ValueType.TEXT);

  /** Of an affiliation in a group's document: the client (<code>&#64;client</code>). */
  public static final Key<Affiliation, String> CLIENT = Key.of("@client", ValueType.TEXT);

  /** Of an affiliation: how far it has come (<code>&#64;status</code>). */
  public static final Key<Affiliation, AffiliationStatus> AFFILIATION_STATUS =
      Key.of("@status", AffiliationStatus.TYPE);

  /** Of an affiliation: when it ends (<code>&#64;expires</code>). */
  public static final Key<Affiliation, DateTime> AFFILIATION_EXPIRES =
      Key.of("@expires", ValueType.DATE_TIME);

  /**
   * Of a functional alias in a user's document: the alias (<code>&#64;functionalAliasID</code>).
   */
  public static final Key<FunctionalAlias, String> ALIAS_ID =
      Key.of("@functionalAliasID", ValueType.TEXT);

  /** Of a functional alias in its own document: the holder (<code>&#64;user</code>). */
  public static final Key<FunctionalAlias, String> ALIAS_USER = Key.of("@user", ValueType.TEXT);

  /** Of a functional alias: how far its activation has come (<code>&#64;status</code>). */
  public static final Key<FunctionalAlias, AliasStatus> ALIAS_STATUS =
      Key.of("@status", AliasStatus.TYPE);

  /** Of a functional alias: when it ends (<code>&#64;expires</code>). */
  public static final Key<FunctionalAlias, DateTime> ALIAS_EXPIRES =
      Key.of("@expires", ValueType.DATE_TIME);

  /** Of an affiliated user's alias: the alias (<code>&#64;functionalAliasID</code>). */
  public static final Key<AffiliatedAlias, String> AFFILIATED_ALIAS_ID =
      Key.of("@functionalAliasID", ValueType.TEXT);

  /** Of an affiliated user's alias: when it ends (<code>&#64;expires</code>). */
  public static final Key<AffiliatedAlias, DateTime> AFFILIATED_ALIAS_EXPIRES =
      Key.of("@expires", ValueType.DATE_TIME);

  private Pidf() {}

  /**
   * Returns the key for a service's form of one of these. A key that is the same for all is
   * returned as it is.
   */
  @SuppressWarnings("unchecked") // The forms of a key have its types.
  public static <B extends BoundElement, T> Key<B, T> of(Service service, Key<B, T> key) {
    return (Key<B, T>)
        BY_SERVICE.getOrDefault(key, Map.of()).getOrDefault(requireNonNull(service), key);
  }

  private static <B extends BoundElement, T> Key<B, T> extension(
      String path, String prefixEnd, ValueType<T> type) {
    Map<Service, Key<?, ?>> forms = new EnumMap<>(Service.class);
    for (Service service : List.of(Service.MCVIDEO, Service.MCDATA)) {
      forms.put(
          service,
          Key.of(
              path.replaceFirst("^(status/)?(\\w+:)?", "$1" + service.id() + prefixEnd + ":"),
              type));
    }
    Key<B, T> key = Key.of(path, type);
    BY_SERVICE.put(key, forms);
    return key;
  }
}

package dev.mcptt.xml.conference;

import dev.mcptt.xml.bind.conference.AvailableMedium;
import dev.mcptt.xml.bind.conference.ConferenceDocument;
import dev.mcptt.xml.bind.conference.Endpoint;
import dev.mcptt.xml.bind.conference.Execution;
import dev.mcptt.xml.bind.conference.Medium;
import dev.mcptt.xml.bind.conference.Sidebar;
import dev.mcptt.xml.bind.conference.UriEntry;
import dev.mcptt.xml.bind.conference.User;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.value.DateTime;

/**
 * The keys of {@link ConferenceInfo}, and of its users, endpoints and media. An absent state is
 * full.
 */
public final class Conference {
  /** The group that the call is of (<code>&#64;entity</code>). */
  public static final Key<ConferenceDocument, String> ENTITY = Key.of("@entity", ValueType.TEXT);

  /** Whether the notification is the whole state (<code>&#64;state</code>). */
  public static final Key<ConferenceDocument, State> STATE = Key.of("@state", State.TYPE);

  /** The number of the notification in its subscription (<code>&#64;version</code>). */
  public static final Key<ConferenceDocument, Long> VERSION = Key.of("@version", ValueType.LONG);

  /** The name of the call for people ({@code conference-description/display-text}). */
  public static final Key<ConferenceDocument, String> DISPLAY_TEXT =
      Key.of("conference-description/display-text", ValueType.TEXT);

  /** What the call is about ({@code conference-description/subject}). */
  public static final Key<ConferenceDocument, String> SUBJECT =
      Key.of("conference-description/subject", ValueType.TEXT);

  /** More about the call ({@code conference-description/free-text}). */
  public static final Key<ConferenceDocument, String> FREE_TEXT =
      Key.of("conference-description/free-text", ValueType.TEXT);

  /** Words to find it by, with spaces between ({@code conference-description/keywords}). */
  public static final Key<ConferenceDocument, String> KEYWORDS =
      Key.of("conference-description/keywords", ValueType.TEXT);

  /** Each address at which it can be joined ({@code conference-description/conf-uris/entry}). */
  public static final Key<ConferenceDocument, Section<UriEntry>> CONFERENCE_URI =
      Key.of("conference-description/conf-uris/entry", ValueType.section(UriEntry.class));

  /** Each service that goes with it ({@code conference-description/service-uris/entry}). */
  public static final Key<ConferenceDocument, Section<UriEntry>> SERVICE_URI =
      Key.of("conference-description/service-uris/entry", ValueType.section(UriEntry.class));

  /** How many users it can take ({@code conference-description/maximum-user-count}). */
  public static final Key<ConferenceDocument, Long> MAXIMUM_USER_COUNT =
      Key.of("conference-description/maximum-user-count", ValueType.LONG);

  /** Each media stream that it offers ({@code conference-description/available-media/entry}). */
  public static final Key<ConferenceDocument, Section<AvailableMedium>> AVAILABLE_MEDIUM =
      Key.of(
          "conference-description/available-media/entry", ValueType.section(AvailableMedium.class));

  /** The name of its host ({@code host-info/display-text}). */
  public static final Key<ConferenceDocument, String> HOST_DISPLAY_TEXT =
      Key.of("host-info/display-text", ValueType.TEXT);

  /** The web page of its host ({@code host-info/web-page}). */
  public static final Key<ConferenceDocument, String> HOST_WEB_PAGE =
      Key.of("host-info/web-page", ValueType.TEXT);

  /** Each address of its host ({@code host-info/uris/entry}). */
  public static final Key<ConferenceDocument, Section<UriEntry>> HOST_URI =
      Key.of("host-info/uris/entry", ValueType.section(UriEntry.class));

  /** How many users are in it, listed or not ({@code conference-state/user-count}). */
  public static final Key<ConferenceDocument, Long> USER_COUNT =
      Key.of("conference-state/user-count", ValueType.LONG);

  /** The call can be joined ({@code conference-state/active}). */
  public static final Key<ConferenceDocument, Boolean> ACTIVE =
      Key.of("conference-state/active", ValueType.BOOLEAN);

  /** Nobody may be added ({@code conference-state/locked}). */
  public static final Key<ConferenceDocument, Boolean> LOCKED =
      Key.of("conference-state/locked", ValueType.BOOLEAN);

  /** Whether the users listed are all of them (<code>users/&#64;state</code>). */
  public static final Key<ConferenceDocument, State> USERS_STATE =
      Key.of("users/@state", State.TYPE);

  /** Each user ({@code users/user}). */
  public static final Key<ConferenceDocument, Section<User>> USER =
      Key.of("users/user", ValueType.section(User.class));

  /** Each side conference that is only named ({@code sidebars-by-ref/entry}). */
  public static final Key<ConferenceDocument, Section<UriEntry>> SIDEBAR_URI =
      Key.of("sidebars-by-ref/entry", ValueType.section(UriEntry.class));

  /** Each side conference that is described ({@code sidebars-by-val/entry}). */
  public static final Key<ConferenceDocument, Section<Sidebar>> SIDEBAR =
      Key.of("sidebars-by-val/entry", ValueType.section(Sidebar.class));

  /** Of a sidebar: its address (<code>&#64;entity</code>). */
  public static final Key<Sidebar, String> SIDEBAR_ENTITY = Key.of("@entity", ValueType.TEXT);

  /** Of a sidebar: whether it is given whole (<code>&#64;state</code>). */
  public static final Key<Sidebar, State> SIDEBAR_STATE = Key.of("@state", State.TYPE);

  /** Of a sidebar: each user ({@code users/user}). */
  public static final Key<Sidebar, Section<User>> SIDEBAR_USER =
      Key.of("users/user", ValueType.section(User.class));

  /** Of a user: the service ID (<code>&#64;entity</code>). */
  public static final Key<User, String> USER_ENTITY = Key.of("@entity", ValueType.TEXT);

  /** Of a user: whether the user is given whole, or has left (<code>&#64;state</code>). */
  public static final Key<User, State> USER_STATE = Key.of("@state", State.TYPE);

  /** Of a user: the name for people ({@code display-text}). */
  public static final Key<User, String> USER_DISPLAY_TEXT = Key.of("display-text", ValueType.TEXT);

  /** Of a user: each further address ({@code associated-aors/entry}). */
  public static final Key<User, Section<UriEntry>> ASSOCIATED_AOR =
      Key.of("associated-aors/entry", ValueType.section(UriEntry.class));

  /** Of a user: each role ({@code roles/entry}). */
  public static final Key<User, String> ROLE = Key.of("roles/entry", ValueType.TEXT);

  /** Of a user: language tags, with spaces between ({@code languages}). */
  public static final Key<User, String> LANGUAGES = Key.of("languages", ValueType.TEXT);

  /** Of a user: the other focus that the user is connected through ({@code cascaded-focus}). */
  public static final Key<User, String> CASCADED_FOCUS = Key.of("cascaded-focus", ValueType.TEXT);

  /** Of a user: each device ({@code endpoint}). */
  public static final Key<User, Section<Endpoint>> ENDPOINT =
      Key.of("endpoint", ValueType.section(Endpoint.class));

  /** Of an endpoint: its address (<code>&#64;entity</code>). */
  public static final Key<Endpoint, String> ENDPOINT_ENTITY = Key.of("@entity", ValueType.TEXT);

  /** Of an endpoint: whether it is given whole, or is gone (<code>&#64;state</code>). */
  public static final Key<Endpoint, State> ENDPOINT_STATE = Key.of("@state", State.TYPE);

  /** Of an endpoint: the name for people ({@code display-text}). */
  public static final Key<Endpoint, String> ENDPOINT_DISPLAY_TEXT =
      Key.of("display-text", ValueType.TEXT);

  /** Of an endpoint: who brought it into the call ({@code referred}). */
  public static final Key<Endpoint, Section<Execution>> REFERRED =
      Key.of("referred", ValueType.section(Execution.class));

  /** Of an endpoint: how it stands in the call ({@code status}). */
  public static final Key<Endpoint, EndpointStatus> STATUS = Key.of("status", EndpointStatus.TYPE);

  /** Of an endpoint: how it joined ({@code joining-method}). */
  public static final Key<Endpoint, JoiningMethod> JOINING_METHOD =
      Key.of("joining-method", JoiningMethod.TYPE);

  /** Of an endpoint: when and why it joined ({@code joining-info}). */
  public static final Key<Endpoint, Section<Execution>> JOINING_INFO =
      Key.of("joining-info", ValueType.section(Execution.class));

  /** Of an endpoint: how it left ({@code disconnection-method}). */
  public static final Key<Endpoint, DisconnectionMethod> DISCONNECTION_METHOD =
      Key.of("disconnection-method", DisconnectionMethod.TYPE);

  /** Of an endpoint: when and why it left ({@code disconnection-info}). */
  public static final Key<Endpoint, Section<Execution>> DISCONNECTION_INFO =
      Key.of("disconnection-info", ValueType.section(Execution.class));

  /** Of an endpoint: each media stream ({@code media}). */
  public static final Key<Endpoint, Section<Medium>> MEDIUM =
      Key.of("media", ValueType.section(Medium.class));

  /** Of an endpoint: the name of its dialog for people ({@code call-info/sip/display-text}). */
  public static final Key<Endpoint, String> DIALOG_DISPLAY_TEXT =
      Key.of("call-info/sip/display-text", ValueType.TEXT);

  /** Of an endpoint: the Call-ID of its dialog ({@code call-info/sip/call-id}). */
  public static final Key<Endpoint, String> CALL_ID =
      Key.of("call-info/sip/call-id", ValueType.TEXT);

  /** Of an endpoint: the from-tag of its dialog ({@code call-info/sip/from-tag}). */
  public static final Key<Endpoint, String> FROM_TAG =
      Key.of("call-info/sip/from-tag", ValueType.TEXT);

  /** Of an endpoint: the to-tag of its dialog ({@code call-info/sip/to-tag}). */
  public static final Key<Endpoint, String> TO_TAG = Key.of("call-info/sip/to-tag", ValueType.TEXT);

  /** Of an endpoint: the functional alias in an MCPTT call ({@code mcpttCI10:functional-alias}). */
  public static final Key<Endpoint, String> FUNCTIONAL_ALIAS =
      Key.of("mcpttCI10:functional-alias", ValueType.TEXT);

  /**
   * Of an endpoint: the functional alias in an MCVideo call ({@code mcvideoCI10:functional-alias}).
   */
  public static final Key<Endpoint, String> MCVIDEO_FUNCTIONAL_ALIAS =
      Key.of("mcvideoCI10:functional-alias", ValueType.TEXT);

  /** Of a media stream: what tells it from the endpoint's others (<code>&#64;id</code>). */
  public static final Key<Medium, String> MEDIUM_ID = Key.of("@id", ValueType.TEXT);

  /** Of a media stream: the name for people ({@code display-text}). */
  public static final Key<Medium, String> MEDIUM_DISPLAY_TEXT =
      Key.of("display-text", ValueType.TEXT);

  /** Of a media stream: its media type in SDP, such as audio ({@code type}). */
  public static final Key<Medium, String> MEDIUM_TYPE = Key.of("type", ValueType.TEXT);

  /** Of a media stream: the offered stream that it belongs to ({@code label}). */
  public static final Key<Medium, String> MEDIUM_LABEL = Key.of("label", ValueType.TEXT);

  /** Of a media stream: its source, such as an SSRC ({@code src-id}). */
  public static final Key<Medium, String> MEDIUM_SOURCE = Key.of("src-id", ValueType.TEXT);

  /** Of a media stream: which way it flows ({@code status}). */
  public static final Key<Medium, Direction> MEDIUM_DIRECTION = Key.of("status", Direction.TYPE);

  /** Of an offered stream: its label in SDP (<code>&#64;label</code>). */
  public static final Key<AvailableMedium, String> AVAILABLE_LABEL =
      Key.of("@label", ValueType.TEXT);

  /** Of an offered stream: the name for people ({@code display-text}). */
  public static final Key<AvailableMedium, String> AVAILABLE_DISPLAY_TEXT =
      Key.of("display-text", ValueType.TEXT);

  /** Of an offered stream: its media type in SDP ({@code type}). */
  public static final Key<AvailableMedium, String> AVAILABLE_TYPE = Key.of("type", ValueType.TEXT);

  /** Of an offered stream: which way it flows ({@code status}). */
  public static final Key<AvailableMedium, Direction> AVAILABLE_DIRECTION =
      Key.of("status", Direction.TYPE);

  /** Of an address: the URI ({@code uri}). */
  public static final Key<UriEntry, String> URI = Key.of("uri", ValueType.TEXT);

  /** Of an address: the name for people ({@code display-text}). */
  public static final Key<UriEntry, String> URI_DISPLAY_TEXT =
      Key.of("display-text", ValueType.TEXT);

  /** Of an address: what it is for ({@code purpose}). */
  public static final Key<UriEntry, String> PURPOSE = Key.of("purpose", ValueType.TEXT);

  /** Of an address: its last change ({@code modified}). */
  public static final Key<UriEntry, Section<Execution>> MODIFIED =
      Key.of("modified", ValueType.section(Execution.class));

  /** Of an event: its time ({@code when}). */
  public static final Key<Execution, DateTime> WHEN = Key.of("when", ValueType.DATE_TIME);

  /** Of an event: its cause ({@code reason}). */
  public static final Key<Execution, String> REASON = Key.of("reason", ValueType.TEXT);

  /** Of an event: who caused it ({@code by}). */
  public static final Key<Execution, String> BY = Key.of("by", ValueType.TEXT);

  private Conference() {}
}

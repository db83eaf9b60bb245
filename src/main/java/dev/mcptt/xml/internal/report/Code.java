package dev.mcptt.xml.internal.report;

import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.finding.Severity;
import dev.mcptt.xml.finding.UnreadableValueException;
import java.util.Locale;

/**
 * Every finding code. {@code SCHEMA_BARE_VALUE} is {@code schema.bare-value}. The ids are public
 * API.
 */
public enum Code {
  XML_EMPTY,
  XML_MALFORMED,
  XML_TRUNCATED,
  XML_DOCTYPE,
  XML_ENCODING,
  XML_PADDING,
  XML_CHARACTER,
  XML_UNKNOWN_ROOT,
  XML_WRONG_KIND,
  XML_ROUND_TRIP,
  SCHEMA_NAMESPACE,
  SCHEMA_NAME,
  SCHEMA_ORDER,
  SCHEMA_MISPLACED,
  SCHEMA_UNKNOWN_ELEMENT,
  SCHEMA_UNKNOWN_ATTRIBUTE,
  SCHEMA_NIL,
  SCHEMA_BARE_VALUE,
  SCHEMA_NEEDLESS_WRAPPER,
  SCHEMA_STRAY_TEXT,
  SCHEMA_SPELLING,
  SCHEMA_INVALID_VALUE,
  SCHEMA_UNKNOWN_VALUE,
  SCHEMA_MISSING,
  SCHEMA_REPEATED,
  SCHEMA_CONFLICT,
  SCHEMA_TOO_MANY,
  SCHEMA_CHOICE,
  SCHEMA_INVALID,
  SCHEMA_RELEASE,
  RULE_WRAPPER,
  RULE_TYPE_MISSING,
  RULE_ENCRYPTION_FLAG,
  RULE_ENCRYPTED_DATA,
  RULE_NOT_ENCRYPTABLE,
  RULE_UNKNOWN_VALUE,
  RULE_INVALID_VALUE,
  RULE_SPELLING,
  RULE_CONFLICT,
  RULE_URI_SCHEME,
  RULE_SESSION_TYPE,
  RULE_TIME_FORMAT,
  RULE_ONE_MESSAGE,
  RULE_TRIGGER_ID,
  RULE_EMERGENCY_CRITERIA,
  RULE_AREA,
  RULE_REPORTING_URI,
  RULE_VELOCITY,
  RULE_SESSION_ID,
  RULE_GENERAL_PURPOSE,
  RULE_REPORTED_COUNT,
  RULE_SERVICE_AREA,
  RULE_MULTICAST_INFO,
  RULE_EMPTY_COMMAND,
  RULE_REGROUP_MEMBERS,
  RULE_PRECONFIGURED_GROUP,
  RULE_SIGNATURE,
  RULE_ENTITY_ID,
  RULE_EMERGENCY_FLAGS,
  RULE_PARTLY_ENCRYPTED,
  RULE_CONFERENCE_STATE,
  RULE_FILTER,
  LIMIT_BYTES,
  LIMIT_DEPTH,
  LIMIT_ATTRIBUTES,
  LIMIT_NAMESPACES,
  LIMIT_NAMESPACE_LENGTH,
  LIMIT_NUMBER_LENGTH,
  LIMIT_FINDINGS,
  LIMIT_PARTS,
  LIMIT_NESTING,
  LIMIT_SIGNATURES,
  LIMIT_NUMBER_RANGE,
  MIME_MALFORMED,
  MIME_UNCLOSED,
  MIME_ENCODING,
  MIME_MEDIA_TYPE,
  MIME_CONTENT_LENGTH,
  MIME_AMBIGUOUS,
  MIME_UNREACHABLE,
  MIME_NOT_CHECKED,
  MIME_SIGNED,
  PROTECTION_ENCRYPTED,
  PROTECTION_INTEGRITY,
  PROTECTION_DECRYPTION,
  PROTECTION_UNKNOWN_KEY,
  PROTECTION_UNSIGNED,
  PROTECTION_LEFT_CLEAR,
  RULE_MISPLACED,
  RULE_DOCUMENT,
  LIMIT_NAME_LENGTH,
  LIMIT_NAMES,
  PROTECTION_NOT_ENCRYPTED,
  PROTECTION_PART_DROPPED;

  public final String id = name().toLowerCase(Locale.ROOT).replaceFirst("_", ".").replace('_', '-');

  public Finding at(Grade grade, int line, int column, String path, String message) {
    return new Finding(
        id,
        grade == Grade.WARNING ? Severity.WARNING : Severity.ERROR,
        grade != Grade.UNREADABLE,
        line,
        column,
        path,
        message);
  }

  /** A finding about the input as a whole. */
  public Finding of(Grade grade, String message) {
    return at(grade, 0, 0, "", message);
  }

  public McpttXmlException refusal(int line, int column, String message) {
    return new McpttXmlException(at(Grade.UNREADABLE, line, column, "", message));
  }

  public McpttXmlException refusal(String message) {
    return refusal(0, 0, message);
  }

  public UnreadableValueException unreadable(String path, String message) {
    return new UnreadableValueException(at(Grade.UNREADABLE, 0, 0, path, path + " " + message));
  }
}

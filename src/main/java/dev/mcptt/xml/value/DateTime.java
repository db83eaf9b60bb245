package dev.mcptt.xml.value;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.DateTimes;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A date and time that may lack its offset from UTC, as peers' often do. */
public final class DateTime {
  private final LocalDateTime local;
  private final @Nullable ZoneOffset offset;

  private DateTime(LocalDateTime local, @Nullable ZoneOffset offset) {
    this.local = requireNonNull(local);
    this.offset = offset;
  }

  /** Returns an instant, written in UTC. */
  public static DateTime of(Instant instant) {
    return of(instant.atOffset(ZoneOffset.UTC));
  }

  /** Returns a time with its offset. */
  public static DateTime of(OffsetDateTime time) {
    return new DateTime(time.toLocalDateTime(), time.getOffset());
  }

  /** Returns a time without an offset, as {@code time-of-request} wants it. */
  public static DateTime of(LocalDateTime time) {
    return new DateTime(time, null);
  }

  /** Parses an xs:dateTime. */
  public static DateTime parse(String text) {
    DateTimes.Parsed parsed = DateTimes.parse(text);
    if (parsed == null) {
      throw new IllegalArgumentException(
          "expected a date and time such as 2026-03-01T14:30:00Z, not " + Words.quote(text));
    }
    return new DateTime(parsed.local(), parsed.offset());
  }

  /** Returns the date and time as written. */
  public LocalDateTime local() {
    return local;
  }

  /** Returns the offset, if one was written. */
  public Optional<ZoneOffset> offset() {
    return Optional.ofNullable(offset);
  }

  /** Returns the instant, or nothing if no offset was written. */
  public Optional<Instant> instant() {
    return offset().map(local::toInstant);
  }

  /** Returns the instant, taking a time without an offset to be in the zone given. */
  public Instant instant(ZoneId assumed) {
    return instant().orElseGet(() -> local.atZone(assumed).toInstant());
  }

  /** Compares the time and the offset as written. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DateTime time
        && local.equals(time.local)
        && Objects.equals(offset, time.offset);
  }

  @Override
  public int hashCode() {
    return Objects.hash(local, offset);
  }

  /** Returns the xs:dateTime. */
  @Override
  public String toString() {
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(local).replace("+", "")
        + (offset == null ? "" : offset.getId());
  }
}

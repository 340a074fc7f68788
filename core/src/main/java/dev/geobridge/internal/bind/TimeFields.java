package dev.geobridge.internal.bind;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import dev.geobridge.internal.message.Quoting;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Map;
import java.util.function.Function;

/** Reads the objects of private fields that GeoBridge 0.1.0 wrote for java.time and calendars. */
final class TimeFields {
  private static final Map<Class<?>, Function<TimeFields, Object>> READERS =
      Map.ofEntries(
          Map.entry(LocalDate.class, TimeFields::date),
          Map.entry(LocalTime.class, TimeFields::time),
          Map.entry(LocalDateTime.class, TimeFields::dateTime),
          Map.entry(OffsetDateTime.class, TimeFields::offsetDateTime),
          Map.entry(
              ZonedDateTime.class,
              f -> f.offsetDateTime().atZoneSameInstant(f.part("zone").zone())),
          Map.entry(
              OffsetTime.class, f -> f.part("time").time().atOffset(f.part("offset").offset())),
          Map.entry(Instant.class, f -> Instant.EPOCH.plus(f.duration())),
          Map.entry(Duration.class, TimeFields::duration),
          Map.entry(
              Period.class,
              f -> Period.of(f.number("years"), f.number("months"), f.number("days"))),
          Map.entry(Year.class, f -> Year.of(f.number("year"))),
          Map.entry(YearMonth.class, f -> YearMonth.of(f.number("year"), f.number("month"))),
          Map.entry(MonthDay.class, f -> MonthDay.of(f.number("month"), f.number("day"))),
          Map.entry(ZoneOffset.class, TimeFields::offset),
          Map.entry(ZoneId.class, TimeFields::zone),
          Map.entry(Calendar.class, TimeFields::calendar));

  private final JsonObject fields;

  private TimeFields(JsonObject fields) {
    this.fields = fields;
  }

  static Object read(JsonReader in, Class<?> type, String expected) {
    JsonObject fields = JsonParser.parseReader(in).getAsJsonObject();
    try {
      return requireNonNull(READERS.get(type)).apply(new TimeFields(fields));
    } catch (RuntimeException e) {
      // A field is missing, of another type or out of range.
      throw Misfit.of(in, Quoting.excerpt(fields.toString()), expected);
    }
  }

  private LocalDate date() {
    return LocalDate.of(number("year"), number("month"), number("day"));
  }

  private LocalTime time() {
    return LocalTime.of(number("hour"), number("minute"), number("second"), number("nano"));
  }

  private LocalDateTime dateTime() {
    return part("date").date().atTime(part("time").time());
  }

  private OffsetDateTime offsetDateTime() {
    return part("dateTime").dateTime().atOffset(part("offset").offset());
  }

  private Duration duration() {
    return Duration.ofSeconds(
        fields.get("seconds").getAsBigDecimal().longValueExact(), number("nanos"));
  }

  private ZoneOffset offset() {
    return ZoneOffset.ofTotalSeconds(number("totalSeconds"));
  }

  private ZoneId zone() {
    return fields.has("id") ? ZoneId.of(fields.get("id").getAsString()) : offset();
  }

  /** Its zone was not written, so the JVM's stands in. */
  private Calendar calendar() {
    return new Calendar.Builder()
        .setCalendarType("gregory")
        .setLenient(false)
        .setDate(number("year"), number("month"), number("dayOfMonth"))
        .setTimeOfDay(number("hourOfDay"), number("minute"), number("second"))
        .build();
  }

  private TimeFields part(String name) {
    return new TimeFields(fields.getAsJsonObject(name));
  }

  private int number(String name) {
    return fields.get(name).getAsBigDecimal().intValueExact();
  }
}

package dev.geobridge.internal.bind;

import static java.time.format.DateTimeFormatter.ISO_LOCAL_DATE_TIME;
import static java.time.format.DateTimeFormatter.ISO_LOCAL_TIME;
import static java.time.format.DateTimeFormatter.ISO_OFFSET_DATE_TIME;
import static java.time.format.DateTimeFormatter.ISO_OFFSET_TIME;
import static java.time.format.DateTimeFormatter.ISO_ZONED_DATE_TIME;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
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
import java.time.format.DateTimeFormatter;
import java.util.Calendar;
import java.util.Date;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Dates, times, durations and zones as ISO 8601 text. */
final class TimeAdapters implements TypeAdapterFactory {
  private static final String MOMENT =
      "a date and time with an offset, such as 2024-03-01T10:00:00Z";
  private static final String MOMENT_IN_MILLISECONDS = MOMENT + ", in whole milliseconds";
  private static final String DAY = "a date such as 2024-03-01";
  private static final String TIME = "a time such as 10:00:00";
  private static final String ZONE = "a time zone such as Europe/Oslo";
  private static final DateTimeFormatter YEAR = DateTimeFormatter.ofPattern("uuuu", Locale.ROOT);
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("uuuu-MM", Locale.ROOT);

  /** By the name of the class, since JDBC's module may be absent. */
  private static final Map<String, Form<?>> FORMS = new HashMap<>();

  static {
    add(LocalDate.class, DAY, LocalDate::toString, LocalDate::parse);
    add(LocalTime.class, TIME, ISO_LOCAL_TIME::format, LocalTime::parse);
    add(
        LocalDateTime.class,
        "a date and time without an offset, such as 2024-03-01T10:00:00",
        ISO_LOCAL_DATE_TIME::format,
        LocalDateTime::parse);
    add(Instant.class, MOMENT, Instant::toString, TimeAdapters::instant);
    add(OffsetDateTime.class, MOMENT, ISO_OFFSET_DATE_TIME::format, OffsetDateTime::parse);
    add(ZonedDateTime.class, MOMENT, ISO_ZONED_DATE_TIME::format, ZonedDateTime::parse);
    add(
        OffsetTime.class,
        "a time with an offset, such as 10:00:00Z",
        ISO_OFFSET_TIME::format,
        OffsetTime::parse);
    add(Duration.class, "a duration such as PT1H30M", Duration::toString, Duration::parse);
    add(Period.class, "a period such as P1Y2M", Period::toString, Period::parse);
    add(Year.class, "a year such as 2024", YEAR::format, text -> Year.of(Integer.parseInt(text)));
    add(YearMonth.class, "a month such as 2024-03", MONTH::format, YearMonth::parse);
    add(MonthDay.class, "a day such as --03-01", MonthDay::toString, MonthDay::parse);
    add(ZoneOffset.class, "an offset such as +01:00", ZoneOffset::getId, ZoneOffset::of);
    add(ZoneId.class, ZONE, ZoneId::getId, ZoneId::of);
    add(
        TimeZone.class,
        ZONE,
        zone -> zone.toZoneId().getId(),
        text -> TimeZone.getTimeZone(ZoneId.of(text)));
    add(Calendar.class, MOMENT_IN_MILLISECONDS, OldDates::format, OldDates::calendar);
    add(Date.class, MOMENT_IN_MILLISECONDS, OldDates::format, OldDates::date);
    addJdbc(OldDates.TIMESTAMP, MOMENT, OldDates::timestamp);
    addJdbc(OldDates.SQL_DATE, DAY, OldDates::sqlDate);
    addJdbc(OldDates.SQL_TIME, TIME + ", in whole milliseconds", OldDates::sqlTime);
  }

  private record Form<T>(Class<T> type, Function<T, String> printer, ScalarForm reader) {
    String print(Object value) {
      return printer.apply(type.cast(value));
    }
  }

  private static <T> void add(
      Class<T> type,
      String expected,
      Function<T, String> printer,
      Function<String, @Nullable Object> parser) {
    FORMS.put(type.getName(), new Form<>(type, printer, new ScalarForm(expected, parser)));
  }

  private static void addJdbc(
      String name, String expected, Function<String, @Nullable Object> parser) {
    FORMS.put(name, new Form<>(Date.class, OldDates::format, new ScalarForm(expected, parser)));
  }

  /** The ISO text of a value, or null if it is no date, time, duration or zone. */
  static @Nullable String textOf(Object value) {
    Form<?> form = formOf(value.getClass());
    return form == null ? null : form.print(value);
  }

  private static @Nullable Form<?> formOf(@Nullable Class<?> type) {
    if (type == null) {
      return null;
    }
    Form<?> form = FORMS.get(type.getName());
    return form != null ? form : formOf(type.getSuperclass());
  }

  private static Instant instant(String text) {
    // Only an Instant has years of ten digits. Its own parser would turn second 60 into 59.
    return text.indexOf('-', 1) > 10 ? Instant.parse(text) : ZonedDateTime.parse(text).toInstant();
  }

  @Override
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    Form<?> form = formOf(token.getRawType());
    if (form == null) {
      return null;
    }
    return new TypeAdapter<T>() {
      @Override
      public void write(JsonWriter out, T value) throws IOException {
        out.value(form.print(value));
      }

      @Override
      @SuppressWarnings("unchecked")
      public T read(JsonReader in) throws IOException {
        return (T)
            (in.peek() == JsonToken.BEGIN_OBJECT
                ? TimeFields.read(in, form.type(), form.reader().expected())
                : form.reader().read(in));
      }
    }.nullSafe();
  }
}

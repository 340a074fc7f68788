package dev.geobridge.internal.bind;

import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * {@code Date}, {@code Calendar} and JDBC's kinds of {@code Date}, to and from ISO 8601. It also
 * reads the words that Gson gave them in GeoBridge 0.1.0, which were in the JVM's zone.
 */
@SuppressWarnings("JavaUtilDate")
final class OldDates {
  static final String TIMESTAMP = "java.sql.Timestamp";
  static final String SQL_DATE = "java.sql.Date";
  static final String SQL_TIME = "java.sql.Time";

  private static final int NANOS_IN_A_MILLISECOND = 1_000_000;

  private OldDates() {}

  /** JDBC's day and time of day are counted in the JVM's zone, and the others are moments. */
  static String format(Date date) {
    if (Ancestry.includes(date.getClass(), SQL_DATE)) {
      return date.toString();
    }
    if (Ancestry.includes(date.getClass(), SQL_TIME)) {
      int nanos = Math.floorMod(date.getTime(), 1000) * NANOS_IN_A_MILLISECOND;
      return DateTimeFormatter.ISO_LOCAL_TIME.format(
          LocalTime.parse(date.toString()).withNano(nanos));
    }
    return date.toInstant().toString();
  }

  static String format(Calendar calendar) {
    int offset = calendar.getTimeZone().getOffset(calendar.getTimeInMillis()) / 1000;
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
        calendar.toInstant().atOffset(ZoneOffset.ofTotalSeconds(offset)));
  }

  static @Nullable Calendar calendar(String text) {
    ZonedDateTime moment = ZonedDateTime.parse(text);
    return isInMilliseconds(moment) ? GregorianCalendar.from(moment) : null;
  }

  /** A field of this type often holds one of JDBC's days, so a day is read as they are. */
  static @Nullable Date date(String text) {
    if (text.indexOf(':') < 0) {
      return new Date(sqlDate(text).getTime());
    }
    Instant moment = moment(text);
    return isInMilliseconds(moment) ? Date.from(moment) : null;
  }

  static Date timestamp(String text) {
    return jdbc(TIMESTAMP, "from", moment(text));
  }

  static Date sqlDate(String text) {
    return jdbc(
        SQL_DATE,
        "valueOf",
        LocalDate.parse(text.contains(",") ? reworded(text, "MMM d, yyyy", "yyyy-MM-dd") : text));
  }

  static @Nullable Date sqlTime(String text) {
    boolean inWords = text.contains(" ");
    LocalTime time = LocalTime.parse(inWords ? reworded(text, "hh:mm:ss a", "HH:mm:ss") : text);
    Date result = jdbc(SQL_TIME, "valueOf", time);
    result.setTime(result.getTime() + time.get(ChronoField.MILLI_OF_SECOND));
    return isInMilliseconds(time) ? result : null;
  }

  private static boolean isInMilliseconds(TemporalAccessor time) {
    return time.get(ChronoField.NANO_OF_SECOND) % NANOS_IN_A_MILLISECOND == 0;
  }

  private static String reworded(String text, String from, String to) {
    return new SimpleDateFormat(to, Locale.ROOT).format(parse(text, from));
  }

  private static Instant moment(String text) {
    return text.contains(",")
        ? parse(text, "MMM d, yyyy, h:mm:ss a").toInstant()
        : ZonedDateTime.parse(text).toInstant();
  }

  private static Date parse(String text, String pattern) {
    // Since JDK 20 there is a narrow space before AM and PM.
    String spaced = text.replace('\u202f', ' ');
    for (Locale locale : List.of(Locale.US, Locale.getDefault(Locale.Category.FORMAT))) {
      SimpleDateFormat format = new SimpleDateFormat(pattern, locale);
      format.setLenient(false);
      ParsePosition position = new ParsePosition(0);
      Date date = format.parse(spaced, position);
      if (date != null && position.getIndex() == spaced.length()) {
        return date;
      }
    }
    throw new IllegalArgumentException(text);
  }

  /** Calls a factory by name, so that this module does not need JDBC's. */
  private static Date jdbc(String type, String factory, Object argument) {
    try {
      return (Date)
          Class.forName(type).getMethod(factory, argument.getClass()).invoke(null, argument);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(e);
    }
  }
}

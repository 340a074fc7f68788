package dev.geobridge.conformance.binding;

import static java.util.Objects.requireNonNull;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.annotations.SerializedName;
import dev.geobridge.model.Members;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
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
import java.time.chrono.JapaneseDate;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.TimeZone;
import java.util.UUID;
import javax.sql.rowset.serial.SerialClob;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;

/** Members to and from the values that services hold. It must pass on every supported Gson. */
@SuppressWarnings({"JavaUtilDate", "UnusedVariable"})
class MembersBindingTest {
  private static final ZonedDateTime OSLO =
      ZonedDateTime.parse("2024-03-01T10:00:05.000000007+01:00[Europe/Oslo]");
  private static final Instant NINE = Instant.parse("2024-03-01T09:00:05Z");

  private final TimeZone zone = TimeZone.getDefault();
  private final Locale locale = Locale.getDefault();

  enum Use {
    @SerializedName(value = "park", alternate = "garden")
    PARK,
    FARM {}
  }

  /** No record, so that the oldest Gson reads it. */
  static final class Fields {
    byte tiny;
    short small;
    int count;
    long big;
    Long boxed;
    float single;
    double real;
    boolean open;
    char letter;
    String text;
    Use use;
    UUID uuid;
    List<Short> shorts;
    Map<Short, Use> byNumber;
    Fields inner;
    LocalDate day;
    LocalTime time;
    LocalDateTime local;
    Instant instant;
    OffsetDateTime offset;
    OffsetTime offsetTime;
    ZonedDateTime zoned;
    Duration duration;
    Period period;
    Year year;
    YearMonth month;
    MonthDay monthDay;
    ZoneId zoneId;
    ZoneOffset zoneOffset;
    TimeZone timeZone;
    Date date;
    Calendar calendar;
    Timestamp stamp;
    java.sql.Date sqlDate;
    Time sqlTime;
    Optional<LocalDate> maybe;
    OptionalInt maybeInt;
    OptionalLong maybeLong;
    OptionalDouble maybeDouble;
    Members members;
    Map<Date, Integer> byDate;
  }

  @AfterEach
  void restoreDefaults() {
    TimeZone.setDefault(zone);
    Locale.setDefault(locale);
  }

  /** Read beside scalars only and beside an array, which take different readers. */
  private static Object read(String field, String json) throws ReflectiveOperationException {
    var reflected = Fields.class.getDeclaredField(field);
    Members members = Members.parse("{\"unknown\":\"x\",\"%s\":%s}".formatted(field, json));
    Object value = reflected.get(members.toObject(Fields.class));
    assertThat(reflected.get(members.with("other", List.of()).toObject(Fields.class)), is(value));
    return value;
  }

  private static String written(Object value) {
    return Members.empty().with("v", value).get("v").toString();
  }

  private static String refusal(Executable binding) {
    return assertThrows(IllegalArgumentException.class, binding).getMessage();
  }

  private static List<Arguments> values() {
    return List.of(
        arguments("day", OSLO.toLocalDate(), "'2024-03-01'"),
        arguments("time", LocalTime.of(10, 0), "'10:00:00'"),
        arguments("local", OSLO.toLocalDateTime(), "'2024-03-01T10:00:05.000000007'"),
        arguments("instant", NINE, "'2024-03-01T09:00:05Z'"),
        arguments("instant", Instant.MIN, "'-1000000000-01-01T00:00:00Z'"),
        arguments("offset", OSLO.toOffsetDateTime(), "'2024-03-01T10:00:05.000000007+01:00'"),
        arguments("offsetTime", OffsetTime.of(10, 0, 0, 0, ZoneOffset.UTC), "'10:00:00Z'"),
        arguments("zoned", OSLO, "'2024-03-01T10:00:05.000000007+01:00[Europe/Oslo]'"),
        arguments("duration", Duration.ofMinutes(90), "'PT1H30M'"),
        arguments("period", Period.of(1, 2, 3), "'P1Y2M3D'"),
        arguments("year", Year.of(800), "'0800'"),
        arguments("month", YearMonth.of(2024, 3), "'2024-03'"),
        arguments("monthDay", MonthDay.of(3, 1), "'--03-01'"),
        arguments("zoneId", OSLO.getZone(), "'Europe/Oslo'"),
        arguments("zoneOffset", OSLO.getOffset(), "'+01:00'"),
        arguments("timeZone", TimeZone.getTimeZone("Europe/Oslo"), "'Europe/Oslo'"),
        arguments("date", Date.from(NINE.plusMillis(120)), "'2024-03-01T09:00:05.120Z'"),
        arguments("date", java.sql.Date.valueOf("2024-03-01"), "'2024-03-01'"),
        arguments(
            "calendar",
            GregorianCalendar.from(NINE.atZone(ZoneOffset.ofHours(1))),
            "'2024-03-01T10:00:05+01:00'"),
        arguments("stamp", Timestamp.from(OSLO.toInstant()), "'2024-03-01T09:00:05.000000007Z'"),
        arguments("sqlDate", java.sql.Date.valueOf("2024-03-01"), "'2024-03-01'"),
        arguments("sqlTime", new Time(Time.valueOf("13:00:05").getTime() + 250), "'13:00:05.25'"),
        arguments("byDate", Map.of(Date.from(NINE), 1), "{'2024-03-01T09:00:05Z':1}"),
        arguments("byNumber", Map.of((short) 7, Use.FARM), "{'7':'FARM'}"),
        arguments("maybe", Optional.of(OSLO.toLocalDate()), "'2024-03-01'"),
        arguments("maybe", Optional.empty(), "null"),
        arguments("maybeInt", OptionalInt.of(3), "3"),
        arguments("maybeLong", OptionalLong.empty(), "null"),
        arguments("maybeDouble", OptionalDouble.of(0.5), "0.5"),
        arguments("uuid", new UUID(1, 2), "'00000000-0000-0001-0000-000000000002'"),
        arguments("use", Use.PARK, "'park'"),
        arguments("text", "Łódź \"x\"", "'Łódź \\'x\\''"),
        arguments("open", true, "true"),
        arguments("big", Long.MIN_VALUE, "-9223372036854775808"),
        arguments("members", Members.parse("{\"a\":1.10}"), "{'a':1.10}"));
  }

  @ParameterizedTest
  @CsvSource({"UTC,en-US", "Pacific/Kiritimati,th-TH-u-nu-thai", "America/St_Johns,ar-EG"})
  void valuesHaveOneFormInAnyZoneAndLanguage(String zoneId, String language) throws Exception {
    TimeZone.setDefault(TimeZone.getTimeZone(zoneId));
    Locale.setDefault(Locale.forLanguageTag(language));
    for (Arguments row : values()) {
      String field = (String) row.get()[0];
      Object value = row.get()[1];
      String json = ((String) row.get()[2]).replace('\'', '"');
      Fields holder = new Fields();
      Fields.class.getDeclaredField(field).set(holder, value);
      assertThat(written(value), is(json));
      assertThat(Members.of(Map.of("v", value)).toString(), is("{\"v\":" + json + "}"));
      assertThat(Members.of(holder).get(field).toString(), is(json));
      assertThat(field, read(field, json), is(value));
    }
  }

  /** The texts are those that release 0.1.0 wrote, in UTC. */
  @Test
  void formsOfTheFirstReleaseReadBack() throws Exception {
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    String day = "{'year':2024,'month':3,'day':1}";
    String time = "{'hour':10,'minute':0,'second':5,'nano':7}";
    String local = "{'date':" + day + ",'time':" + time + "}";
    String offset = "{'totalSeconds':3600}";
    String moment = "{'dateTime':" + local + ",'offset':" + offset;
    for (Arguments row :
        List.of(
            arguments("day", day, OSLO.toLocalDate()),
            arguments("time", time, OSLO.toLocalTime()),
            arguments("local", local, OSLO.toLocalDateTime()),
            arguments("instant", "{'seconds':1709283605,'nanos':7}", OSLO.toInstant()),
            arguments("offset", moment + "}", OSLO.toOffsetDateTime()),
            arguments(
                "offsetTime",
                "{'time':" + time + ",'offset':" + offset + "}",
                OSLO.toOffsetDateTime().toOffsetTime()),
            arguments("zoned", moment + ",'zone':{'id':'Europe/Oslo'}}", OSLO),
            arguments("zoned", moment + ",'zone':" + offset + "}", OSLO.withFixedOffsetZone()),
            arguments("zoneOffset", offset, OSLO.getOffset()),
            arguments("duration", "{'seconds':-2,'nanos':500000000}", Duration.ofMillis(-1500)),
            arguments("period", "{'years':1,'months':2,'days':3}", Period.of(1, 2, 3)),
            arguments("year", "{'year':2024}", Year.of(2024)),
            arguments("month", "{'year':2024,'month':3}", YearMonth.of(2024, 3)),
            arguments("monthDay", "{'month':3,'day':1}", MonthDay.of(3, 1)),
            arguments("date", "'Mar 1, 2024, 9:00:05 AM'", Date.from(NINE)),
            arguments("date", "'Mar 1, 2024, 9:00:05\u202fAM'", Date.from(NINE)),
            arguments("stamp", "'Mar 1, 2024, 9:00:05 AM'", Timestamp.from(NINE)),
            arguments("sqlDate", "'Mar 1, 2024'", java.sql.Date.valueOf("2024-03-01")),
            arguments("sqlTime", "'01:00:05 PM'", Time.valueOf("13:00:05")))) {
      assertThat(
          read((String) row.get()[0], ((String) row.get()[1]).replace('\'', '"')),
          is(row.get()[2]));
    }
    String calendar = "{'year':2024,'month':2,'dayOfMonth':1,'hourOfDay':9,'minute':0,'second':5}";
    assertThat(((Calendar) read("calendar", calendar.replace('\'', '"'))).toInstant(), is(NINE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          small    | 40000
          tiny     | 200
          count    | 2147483648
          count    | 1.5
          count    | null
          count    | 1e999999999
          count    | true
          big      | 9223372036854775808
          boxed    | "9223372036854775808"
          big      | 9007199254740992.5
          single   | 1e39
          single   | 1e-60
          single   | 16777217
          real     | 1e999
          real     | 9007199254740993
          real     | "0x1p3"
          open     | "yes"
          open     | 1
          letter   | "ab"
          use      | "lake"
          uuid     | "1-1-1-1-1"
          shorts   | [1,40000]
          shorts   | 1
          text     | {"a":1}
          """)
  void noGsonBendsAValueToFit(String field, String json) {
    Members members = Members.parse("{\"letter\":\"a\",\"%s\":%s,\"z\":0}".formatted(field, json));
    assertThat(
        refusal(() -> members.toObject(Fields.class)), containsString(": \"" + field + "\" "));
    assertThat(
        refusal(() -> members.toObject(Scalars.class, new Gson())),
        containsString(": \"" + field + "\" "));
  }

  static final class Scalars {
    byte tiny;
    short small;
    int count;
    long big;
    Long boxed;
    float single;
    double real;
    boolean open;
    char letter;
    String text;
    Use use;
    UUID uuid;
    List<Short> shorts;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          day      | "2023-02-29"
          day      | "2024-03-01T10:00:00Z"
          day      | {"year":2024,"month":3}
          day      | [2024,3,1]
          local    | "2024-03-01T10:00:00+01:00"
          instant  | "2024-03-01T10:00:00"
          instant  | "2016-12-31T23:59:60Z"
          instant  | 1709283605
          date     | "2024-03-01T10:00:00.000001Z"
          date     | "Feb 30, 2024, 9:00:05 AM"
          sqlDate  | "2024-03-01T10:00:00Z"
          timeZone | "Europe/Atlantis"
          maybeInt | 0.5
          """)
  void noTimeIsBentToFit(String field, String json) {
    assertThat(refusal(() -> read(field, json)), containsString(": \"" + field + "\" holds "));
  }

  @Test
  void refusalSaysWhereWhatAndWhatWouldFit() {
    assertThat(
        refusal(() -> read("inner", "{\"small\":40000}")),
        containsString("\"inner.small\" holds 40000, not a whole number that fits a short"));
    assertThat(refusal(() -> read("use", "\"lake\"")), containsString("not one of park, FARM"));
    assertThat(refusal(() -> read("byNumber", "{\"40000\":\"FARM\"}")), containsString("byNumber"));
  }

  @Test
  void valueThatFitsIsTakenInAnyNotation() throws Exception {
    assertThat(read("small", "3.0e2"), is((short) 300));
    assertThat(read("big", "\"9007199254740993\""), is(9_007_199_254_740_993L));
    assertThat(read("single", "0.1234567890123"), is(0.12345679f));
    assertThat(read("real", "12345678901234567000"), is(1.2345678901234567e19));
    assertThat(read("open", "\"true\""), is(true));
    assertThat(read("text", "1.10"), is("1.10"));
    assertThat(read("use", "\"garden\""), is(Use.PARK));
    assertThat(read("boxed", "null"), nullValue());
    assertThat(read("instant", "\"2024-03-01T10:00:05+01:00\""), is(NINE));
  }

  @Test
  void ownGsonKeepsItsAdaptersAndNaming() {
    Gson gson =
        new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.UPPER_CAMEL_CASE)
            .registerTypeAdapter(
                boolean.class,
                (JsonDeserializer<Boolean>)
                    (json, type, context) -> json.getAsString().equals("yes"))
            .registerTypeAdapter(
                Use.class, (JsonDeserializer<Use>) (json, type, context) -> Use.FARM)
            .create();
    Scalars read =
        Members.parse("{\"Open\":\"yes\",\"Use\":\"lake\"}").toObject(Scalars.class, gson);
    assertThat(read.open, is(true));
    assertThat(read.use, is(Use.FARM));
  }

  record Permit(int number, Optional<LocalDate> until, OptionalInt floors) {
    Permit {
      requireNonNull(until);
      if (number < 0) {
        throw new IllegalArgumentException("The number is negative");
      }
    }
  }

  @Test
  @Tag("records")
  void recordHasEmptyOptionalsForAbsentMembersAndItsOwnChecks() {
    assertThat(
        Members.parse("{\"number\":1}").toObject(Permit.class),
        is(new Permit(1, Optional.empty(), OptionalInt.empty())));
    assertThat(
        refusal(() -> Members.parse("{\"until\":\"soon\"}").toObject(Permit.class)),
        containsString("\"until\" holds \"soon\""));
    assertThat(
        refusal(() -> Members.parse("{\"number\":-1}").toObject(Permit.class)),
        containsString("The number is negative"));
  }

  @Test
  void numbersAreWrittenAsJavaPrintsThem() {
    Random random = new Random(7);
    for (int i = 0; i < 2000; i++) {
      long whole = random.nextLong() >> random.nextInt(64);
      double real = whole / Math.pow(10, random.nextInt(12));
      assertThat(written(whole), is(Long.toString(whole)));
      assertThat(Members.of(Map.of("v", real)).getDouble("v"), is(real));
    }
    assertThat(
        written(List.of(1.0, -0.0, 1e10, 1.1f, new BigDecimal("1.10"))),
        is("[1.0,-0.0,1.0E10,1.1,1.10]"));
  }

  @Test
  void whatHasNoJsonFormIsRefusedByItsMember() throws SQLException {
    Fields circle = new Fields();
    circle.inner = new Fields();
    circle.inner.inner = circle;
    List<Object> itself = new ArrayList<>();
    itself.add(new ArrayList<>(List.of(itself)));
    for (Object value :
        List.of(
            Double.NaN,
            Float.POSITIVE_INFINITY,
            Path.of("a"),
            JapaneseDate.of(2024, 3, 1),
            new SerialClob(new char[1]),
            Map.of(1, "a", "1", "b"),
            List.of(new Object() {}),
            circle,
            itself)) {
      assertThat(refusal(() -> written(value)), startsWith("In \"v\": "));
    }
  }

  @Test
  void mapIsReadAsAWhole() {
    assertThat(Members.parse("{\"a\":\"b\"}").toObject(Map.class), is(Map.of("a", "b")));
  }
}

import static java.time.temporal.ChronoField.*;

import java.text.ParseException;
import java.text.ParsePosition;
import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

/** Drives DateTimeFormatter, and makes an instant of what it parses. */
public final class JavaTime {
  /** Fields that were read but make no instant. Java gives no index for that. */
  public static final class Unresolved extends Exception {}

  public static ZoneId zone(String id) {
    return id == null ? null : ZoneId.of(id);
  }

  public static ResolverStyle style(String name) {
    return ResolverStyle.valueOf(name.toUpperCase(Locale.ROOT));
  }

  public static TemporalAccessor instant(long millis, int nanos, String zone) {
    return Instant.ofEpochMilli(millis).plusNanos(nanos).atZone(ZoneId.of(zone));
  }

  /** Returns the counterpart of a Temporal type, with the fields that an instant has in UTC. */
  public static TemporalAccessor plain(String type, long millis, int nanos) {
    var value = instant(millis, nanos, "UTC");
    return switch (type) {
      case "PlainDateTime" -> LocalDateTime.from(value);
      case "PlainDate" -> LocalDate.from(value);
      case "PlainTime" -> LocalTime.from(value);
      case "PlainYearMonth" -> YearMonth.from(value);
      default -> MonthDay.from(value);
    };
  }

  /**
   * Returns epoch milliseconds, the nanoseconds beyond them, and the index after the date. It reads
   * the whole text unless there is an index to start from.
   */
  public static List<Object> read(DateTimeFormatter formatter, String text, Integer index)
      throws ParseException, Unresolved {
    var position = new ParsePosition(index == null ? 0 : index);
    try {
      var parsed = index == null ? formatter.parse(text) : formatter.parse(text, position);
      Instant instant = toInstant(parsed, WeekFields.of(formatter.getLocale()), formatter);
      int end = index == null ? text.length() : position.getIndex();
      return List.of(instant.toEpochMilli(), index == null ? instant.getNano() % 1_000_000 : 0, end);
    } catch (DateTimeParseException e) {
      if (e.getCause() != null) throw new Unresolved();
      throw new ParseException(e.getMessage(), e.getErrorIndex());
    } catch (DateTimeException | ArithmeticException e) {
      throw new Unresolved();
    }
  }

  /** Like ofPattern, but for texts in any case. */
  public static DateTimeFormatter inAnyCase(String pattern, Locale locale) {
    return new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(pattern).toFormatter(locale);
  }

  /** Reads the counterpart of a Temporal type, and returns what that type's constructor takes. */
  public static List<Object> readAs(DateTimeFormatter formatter, String text, String type)
      throws Unresolved {
    try {
      var parsed = formatter.parse(text);
      if (parsed.isSupported(EPOCH_DAY)) {
        withinDate(LocalDate.from(parsed).atStartOfDay().toInstant(ZoneOffset.UTC));
      }
      var date = List.of(YEAR, MONTH_OF_YEAR, DAY_OF_MONTH);
      return switch (type) {
        case "PlainDate" -> fields(LocalDate.from(parsed), date);
        case "PlainTime" -> fields(LocalTime.from(parsed), List.of());
        case "PlainDateTime" -> fields(LocalDateTime.from(parsed), date);
        case "PlainYearMonth" -> fields(YearMonth.from(parsed), date.subList(0, 2));
        case "PlainMonthDay" -> fields(MonthDay.from(parsed), date.subList(1, 3));
        case "Instant" -> List.of(epochNanos(Instant.from(parsed)));
        default -> {
          var zoned = ZonedDateTime.from(parsed);
          // Temporal writes a fixed zone as its offset alone, and Z as UTC.
          String id = zoned.getZone().normalized().getId().replaceAll("^Z$", "UTC");
          yield List.of(epochNanos(zoned.toInstant()), id);
        }
      };
    } catch (DateTimeException | ArithmeticException e) {
      throw new Unresolved();
    }
  }

  private static List<Object> fields(TemporalAccessor value, List<ChronoField> date) {
    var fields = new ArrayList<Object>(date.stream().map(value::get).toList());
    LocalTime time = value.query(TemporalQueries.localTime());
    if (time == null) return fields;
    int nano = time.getNano();
    fields.addAll(List.of(time.getHour(), time.getMinute(), time.getSecond()));
    fields.addAll(List.of(nano / 1_000_000, nano / 1000 % 1000, nano % 1000));
    return fields;
  }

  private static String epochNanos(Instant instant) throws Unresolved {
    var seconds = java.math.BigDecimal.valueOf(withinDate(instant).getEpochSecond());
    return seconds.movePointRight(9).add(new java.math.BigDecimal(instant.getNano())).toPlainString();
  }

  private static Instant toInstant(
      TemporalAccessor parsed, WeekFields weeks, DateTimeFormatter formatter) throws Unresolved {
    if (parsed.isSupported(INSTANT_SECONDS)) return withinDate(Instant.from(parsed));
    LocalTime time = parsed.query(TemporalQueries.localTime());
    if (time == null) {
      // Only a text with no time at all is at midnight.
      boolean hasTime =
          Arrays.stream(ChronoField.values()).anyMatch(f -> f.isTimeBased() && parsed.isSupported(f));
      if (hasTime || formatter.toString().contains("DayPeriod")) throw new Unresolved();
      time = LocalTime.MIDNIGHT;
    }
    LocalDate date = parsed.query(TemporalQueries.localDate());
    if (date == null) date = firstDay(parsed, weeks, formatter.getResolverStyle());
    var local = date.plus(parsed.query(DateTimeFormatter.parsedExcessDays())).atTime(time);
    ZoneId zone = parsed.query(TemporalQueries.offset());
    return withinDate(local.atZone(zone != null ? zone : ZoneId.from(parsed)).toInstant());
  }

  /** Returns the first day of a year, quarter, month or week, or 1970-01-01 for no date at all. */
  private static LocalDate firstDay(TemporalAccessor parsed, WeekFields weeks, ResolverStyle style)
      throws Unresolved {
    var quarter = IsoFields.QUARTER_OF_YEAR;
    var candidates = new ArrayList<TemporalField>(List.of(ChronoField.values()));
    candidates.addAll(
        List.of(
            quarter, weeks.weekBasedYear(), weeks.weekOfWeekBasedYear(), weeks.weekOfMonth()));
    var fields = new HashMap<TemporalField, Long>();
    for (TemporalField field : candidates) {
      // Only the description tells a field that was read from one that follows from others.
      String description = parsed.toString().replace("{", " ");
      if (field.isDateBased() && description.contains(" " + field + "=")) {
        fields.put(field, parsed.getLong(field));
      }
    }
    if (fields.isEmpty()) return LocalDate.EPOCH;
    if (fields.keySet().equals(Set.of(weeks.weekBasedYear(), weeks.weekOfWeekBasedYear()))) {
      fields.put(weeks.dayOfWeek(), 1L);
    } else if (Set.of(YEAR, quarter, MONTH_OF_YEAR).containsAll(fields.keySet())) {
      if (fields.containsKey(quarter) && !fields.containsKey(MONTH_OF_YEAR)) {
        fields.put(IsoFields.DAY_OF_QUARTER, 1L);
      } else {
        fields.putIfAbsent(MONTH_OF_YEAR, 1L);
        fields.put(DAY_OF_MONTH, 1L);
      }
    }
    // Java resolves the completed fields, as the defaults of an empty text.
    var builder = new DateTimeFormatterBuilder();
    fields.forEach(builder::parseDefaulting);
    return LocalDate.from(builder.toFormatter().withResolverStyle(style).parse(""));
  }

  private static Instant withinDate(Instant instant) throws Unresolved {
    if (Math.abs(instant.toEpochMilli()) > 8_640_000_000_000_000L) throw new Unresolved();
    return instant;
  }
}

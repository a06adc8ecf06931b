import java.time.*;
import java.time.temporal.*;
import java.util.*;

/** What `java.time` gives, in the default zone, for the date functions that Commons Lang lacks. */
public final class ZonedDates {
  private static ZonedDateTime at(long millis) {
    return Instant.ofEpochMilli(millis).atZone(ZoneId.systemDefault());
  }

  /** Returns the fields in the order of `DateFields`. */
  public static List<Object> getFields(long millis) {
    var date = at(millis);
    return List.of(
        date.getYear(), date.getMonthValue(), date.getDayOfMonth(), date.getHour(),
        date.getMinute(), date.getSecond(), date.get(ChronoField.MILLI_OF_SECOND),
        date.getDayOfWeek().getValue(), date.getDayOfYear(), date.toLocalDate().lengthOfMonth(),
        date.getOffset().getId().replace("Z", "+00:00"));
  }

  /** Takes the fields from year to millisecond. The offset may be null. */
  public static Date fromFields(int[] f, String offset, String disambiguation) {
    LocalDateTime local;
    try {
      local = LocalDateTime.of(f[0], f[1], f[2], f[3], f[4], f[5], f[6] * 1_000_000);
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(e);
    }
    var zone = ZoneId.systemDefault();
    var preferred = offset == null ? null : ZoneOffset.of(offset);
    var date = ZonedDateTime.ofLocal(local, zone, preferred);
    var change = zone.getRules().getTransition(local);
    boolean isChosen = preferred != null && zone.getRules().isValidOffset(local, preferred);
    if (change != null && !isChosen) {
      if (disambiguation.equals("reject")) throw new IllegalArgumentException();
      if (disambiguation.equals("later")) date = date.withLaterOffsetAtOverlap();
      if (disambiguation.equals("earlier") && change.isGap()) date = date.minus(change.getDuration());
    }
    return Date.from(date.toInstant());
  }

  /** Returns a double, which the bridge writes as a plain number. */
  public static double unitsBetween(long start, long end, String unit) {
    TemporalUnit counted = switch (unit) {
      case "quarter" -> IsoFields.QUARTER_YEARS;
      case "millisecond" -> ChronoUnit.MILLIS;
      default -> ChronoUnit.valueOf(unit.toUpperCase(Locale.ROOT) + "S");
    };
    return counted.between(at(start), at(end));
  }

  public static Date truncate(long millis, String field, int increment, String locale) {
    return Date.from(floor(at(millis), new Grid(field, increment, locale)));
  }

  public static Date ceiling(long millis, String field, int increment, String locale) {
    var date = at(millis);
    var grid = new Grid(field, increment, locale);
    if (floor(date, grid).equals(date.toInstant())) return new Date(millis);
    var start = grid.startAt(date.toLocalDateTime());
    if (!grid.isOnClock()) return Date.from(instantsOf(grid.next(start)).getLast());
    // Clocks that are set back can come to an earlier step again.
    var later = new TreeSet<Instant>(instantsOf(grid.next(start)));
    var change = date.getZone().getRules().nextTransition(date.toInstant());
    if (change != null && change.isOverlap()) {
      var step = grid.startAt(change.getDateTimeAfter());
      later.addAll(instantsOf(step));
      later.addAll(instantsOf(grid.next(step)));
    }
    return Date.from(later.higher(date.toInstant()));
  }

  public static Date round(long millis, String field, int increment, String locale) {
    var local = at(millis).toLocalDateTime();
    var grid = new Grid(field, increment, locale);
    var start = grid.startAt(local);
    var whole = Duration.between(start, grid.next(start));
    var half = field.equals("quarter") ? Duration.ofDays((whole.toDays() + 1) / 2) : whole.dividedBy(2);
    return local.isBefore(start.plus(half))
        ? truncate(millis, field, increment, locale)
        : ceiling(millis, field, increment, locale);
  }

  private static Instant floor(ZonedDateTime date, Grid grid) {
    return new TreeSet<>(instantsOf(grid.startAt(date.toLocalDateTime()))).floor(date.toInstant());
  }

  /** Lists when clocks read a local time, or else when they jump over it. */
  private static List<Instant> instantsOf(LocalDateTime local) {
    var rules = ZoneId.systemDefault().getRules();
    var change = rules.getTransition(local);
    if (change != null && change.isGap()) return List.of(change.getInstant());
    return rules.getValidOffsets(local).stream().map(local::toInstant).toList();
  }

  /** A quarter, a week, or steps of the clock as a unit that `truncatedTo` takes. */
  private record Grid(String field, int increment, String locale) implements TemporalUnit {
    boolean isOnClock() {
      return !field.equals("quarter") && !field.equals("week");
    }

    LocalDateTime startAt(LocalDateTime local) {
      if (isOnClock()) {
        try {
          return local.truncatedTo(this);
        } catch (UnsupportedTemporalTypeException e) {
          throw new IllegalArgumentException(e);
        }
      }
      var day = field.equals("quarter")
          ? IsoFields.DAY_OF_QUARTER
          : WeekFields.of(Locale.forLanguageTag(locale)).dayOfWeek();
      return local.with(day, 1).truncatedTo(ChronoUnit.DAYS);
    }

    LocalDateTime next(LocalDateTime start) {
      if (isOnClock()) return start.plus(getDuration());
      return field.equals("quarter") ? start.plusMonths(3) : start.plusWeeks(1);
    }

    public Duration getDuration() {
      var name = field.equals("millisecond") ? "MILLIS" : field.toUpperCase(Locale.ROOT) + "S";
      return Duration.of(increment, ChronoUnit.valueOf(name));
    }

    public boolean isDurationEstimated() {
      return false;
    }

    public boolean isDateBased() {
      return false;
    }

    public boolean isTimeBased() {
      return true;
    }

    @SuppressWarnings("unchecked")
    public <R extends Temporal> R addTo(R temporal, long amount) {
      return (R) temporal.plus(getDuration().multipliedBy(amount));
    }

    public long between(Temporal start, Temporal end) {
      return Duration.between(start, end).dividedBy(getDuration());
    }
  }
}

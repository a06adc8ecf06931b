import java.util.*;
import java.util.function.Supplier;

/** Runs date calls in a chosen zone, and reports the zone data that they depended on. */
public final class InZone {
  private static final long HOUR = 3_600_000;
  private static final long[] SAMPLED_HOURS = {-24, -1, 0, 1, 24};

  /**
   * Evaluates {@code call} with {@code zone} as the default. Returns its result, or "RangeError" if
   * it rejects an argument, and then a digest of the offsets around {@code dates} and the result.
   */
  public static List<Object> run(TimeZone zone, long[] dates, Supplier<Object> call) {
    TimeZone previous = TimeZone.getDefault();
    TimeZone.setDefault(zone);
    Object result;
    try {
      result = call.get();
    } catch (IllegalArgumentException e) {
      result = "RangeError";
    } finally {
      TimeZone.setDefault(previous);
    }
    int digest = 0;
    for (long date : dates) digest = digest(digest, zone, date);
    if (result instanceof Calendar calendar) result = calendar.getTime();
    if (result instanceof Date date) digest = digest(digest, zone, date.getTime());
    return Arrays.asList(result, digest);
  }

  private static int digest(int digest, TimeZone zone, long date) {
    for (long hours : SAMPLED_HOURS) {
      digest = (digest * 31 + zone.getOffset(date + hours * HOUR) / 1000 + 86_400) % 999_983;
    }
    return digest;
  }

  /** Returns a calendar that is Gregorian for all time, as a JavaScript Date is. */
  public static Calendar calendar(long date, TimeZone zone) {
    var calendar = new GregorianCalendar(zone, Locale.US);
    calendar.setGregorianChange(new Date(Long.MIN_VALUE));
    calendar.setTimeInMillis(date);
    return calendar;
  }

  /** Adds to a field of {@code calendar} and returns it. */
  public static Calendar add(Calendar calendar, int field, int amount) {
    calendar.add(field, amount);
    return calendar;
  }

  /** Sets a field of {@code calendar}, with no rolling over, and returns the date. */
  public static Date set(Calendar calendar, int field, int value) {
    calendar.setLenient(false);
    calendar.set(field, value);
    return calendar.getTime();
  }
}

import java.text.ParseException;
import java.text.ParsePosition;
import java.util.*;
import java.util.concurrent.Callable;
import org.apache.commons.lang3.time.FastDateFormat;

/** Drives FastDateFormat with a calendar that is Gregorian for all time, as a JavaScript Date is. */
public final class DateFormats extends FastDateFormat {
  private static final long HOUR = 3_600_000;

  /** Opens the only constructor that takes the start of the century. */
  public DateFormats(String pattern, TimeZone zone, Locale locale, Date centuryStart) {
    super(pattern, zone, locale, centuryStart);
  }

  /** Returns the text of an instant, and the zone data that it depended on. */
  public List<Object> print(long date) {
    Calendar calendar = calendar();
    calendar.setTimeInMillis(date);
    return List.of(format(calendar), offsets(date));
  }

  /** Returns the instant, the index after it and the zone data; or null, the index and the error index. */
  public List<Object> read(String text, int index) {
    Calendar calendar = calendar();
    var position = new ParsePosition(index);
    if (!parse(text, position, calendar)) {
      return Arrays.asList(null, position.getIndex(), position.getErrorIndex());
    }
    long date = calendar.getTimeInMillis();
    return List.of(date, position.getIndex(), offsets(date));
  }

  /** Returns the date that a call parses, or "ParseError" and the error offset. */
  public static Object attempt(Callable<Object> call) throws Exception {
    try {
      return call.call();
    } catch (RuntimeException e) {
      // The bridge wraps a checked exception twice.
      if (e.getCause() == null || !(e.getCause().getCause() instanceof ParseException cause)) throw e;
      return "ParseError " + cause.getErrorOffset();
    }
  }

  /** Returns the date that the first pattern to fit a whole text reads in UTC, or as attempt does. */
  public static Object readWhole(String text, Locale locale, String[] patterns, boolean isLenient) {
    return Arrays.stream(patterns)
        .map(pattern -> new DateFormats(pattern, TimeZone.getTimeZone("UTC"), locale, null))
        .map(format -> format.readWhole(text, isLenient))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("ParseError -1");
  }

  private Object readWhole(String text, boolean isLenient) {
    Calendar calendar = calendar();
    calendar.setLenient(isLenient);
    var position = new ParsePosition(0);
    try {
      boolean fits = parse(text, position, calendar) && position.getIndex() == text.length();
      return fits ? calendar.getTime() : null;
    } catch (IllegalArgumentException impossibleDate) {
      return null;
    }
  }

  private Calendar calendar() {
    var calendar = (GregorianCalendar) Calendar.getInstance(getTimeZone(), getLocale());
    calendar.setGregorianChange(new Date(Long.MIN_VALUE));
    calendar.clear();
    return calendar;
  }

  /** A digest of the offsets around an instant. */
  private int offsets(long date) {
    int digest = 0;
    for (int hours : new int[] {-24, -1, 0, 1, 24}) {
      digest = (digest * 31 + getTimeZone().getOffset(date + hours * HOUR) / 1000 + 86_400) % 9973;
    }
    return digest;
  }
}

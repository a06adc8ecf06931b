import java.text.ParsePosition;
import java.util.*;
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

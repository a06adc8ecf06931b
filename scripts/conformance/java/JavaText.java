import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.*;

/** Drives SimpleDateFormat with a calendar that is Gregorian for all time, as a JavaScript Date is. */
public final class JavaText {
  public static SimpleDateFormat configure(
      SimpleDateFormat format, TimeZone zone, boolean isLenient, Date centuryStart) {
    ((GregorianCalendar) format.getCalendar()).setGregorianChange(new Date(Long.MIN_VALUE));
    format.setTimeZone(zone);
    format.set2DigitYearStart(centuryStart);
    format.setLenient(isLenient);
    return format;
  }

  /** Returns the date or null, the index after it, and the error index. */
  public static List<Object> read(SimpleDateFormat format, String text, int index) {
    var position = new ParsePosition(index);
    Date date = format.parse(text, position);
    return Arrays.asList(date, position.getIndex(), position.getErrorIndex());
  }
}

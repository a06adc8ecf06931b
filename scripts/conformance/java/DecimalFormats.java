import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.ParsePosition;
import java.util.*;

/** Gives DecimalFormat its settings in one call, as an options object does. */
public final class DecimalFormats {
  /** Returns a format. A null currency leaves the locale's. */
  public static DecimalFormat of(
      String pattern, Locale locale, RoundingMode mode, String currency, boolean isExact) {
    var format = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale));
    format.setRoundingMode(mode);
    format.setParseBigDecimal(isExact);
    if (currency != null) format.setCurrency(Currency.getInstance(currency));
    return format;
  }

  /** Returns the number or null, the index after it, and the error index. */
  public static List<Object> read(DecimalFormat format, String text, int index) {
    var position = new ParsePosition(index);
    Number number = format.parse(text, position);
    return Arrays.asList(number, position.getIndex(), position.getErrorIndex());
  }
}

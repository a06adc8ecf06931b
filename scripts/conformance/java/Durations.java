import java.time.Duration;
import java.time.format.DateTimeParseException;

/** Reads ISO 8601 durations. Java reports every fault at index 0, so only its kind is passed on. */
public final class Durations {
  /** Returns the digits of the milliseconds, or "ParseError", or "overflow" beyond a long. */
  public static String toMillis(String text) {
    try {
      return Long.toString(Duration.parse(text).toMillis());
    } catch (DateTimeParseException e) {
      return "ParseError";
    } catch (ArithmeticException e) {
      return "overflow";
    }
  }
}

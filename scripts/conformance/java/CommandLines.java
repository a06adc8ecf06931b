import java.util.*;
import org.apache.commons.cli.*;

/** Parses command lines, and reduces the results and the exceptions to lists. */
public final class CommandLines {
  /** Returns the options with their values and the other arguments, or the exception's details. */
  public static List<Object> parse(
      DefaultParser parser, Options options, String[] args, Map<String, String> given, String action) {
    // Java visits properties in the order of a hash table; this one has the order that was given.
    var properties = new Properties() {
      @Override
      public Enumeration<?> propertyNames() {
        return Collections.enumeration(given.keySet());
      }

      @Override
      public Set<String> stringPropertyNames() {
        return given.keySet();
      }
    };
    properties.putAll(given);
    try {
      var line = parser.parse(options, properties, DefaultParser.NonOptionAction.valueOf(action), args);
      var found = Arrays.stream(line.getOptions()).map(o -> List.of(o.getKey(), o.getValuesList()));
      return List.of(found.toList(), line.getArgList());
    } catch (AmbiguousOptionException e) {
      return List.of("AmbiguousOptionError", e.getOption(), e.getMatchingOptions());
    } catch (UnrecognizedOptionException e) {
      return List.of("UnrecognizedOptionError", e.getOption());
    } catch (MissingArgumentException e) {
      return List.of("MissingArgumentError", e.getOption().getKey());
    } catch (MissingOptionException e) {
      return List.of("MissingOptionError", e.getMissingOptions());
    } catch (AlreadySelectedException e) {
      return List.of("AlreadySelectedError", e.getOption().getKey(), e.getOptionGroup().getSelected());
    } catch (ParseException e) {
      return List.of("ParseError");
    }
  }
}

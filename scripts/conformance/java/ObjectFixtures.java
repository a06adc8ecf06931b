import java.util.*;
import org.apache.commons.lang3.event.EventListenerSupport;

/** What the suites for extras/event, extras/enums, extras/objects and extras/validate call on. */
public final class ObjectFixtures {
  /** Has names that differ only in case, and letters that fold unlike JavaScript's lower case. */
  public enum Word { RED, Red, GREEN, \u0130s, stra\u00dfe, \u03c3\u03b1\u03c2, k }

  /** Notes its name when called, then changes the list or fails as told. */
  public record Listener(String name, String action, List<String> log, EventListenerSupport<Runnable> support)
      implements Runnable {
    @Override
    public void run() {
      log.add(name);
      var other = new Listener(action.substring(1), "=", log, support);
      if (action.startsWith("+")) support.addListener(other);
      if (action.startsWith("-")) support.removeListener(other);
      if (action.startsWith("!")) throw new IllegalStateException(name);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Listener listener && listener.name.equals(name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** Returns the position of each member in its enum. */
  public static List<Integer> ordinals(Collection<? extends Enum<?>> members) {
    return members.stream().map(Enum::ordinal).toList();
  }

  /** Returns the message of what {@code task} throws, or null if it throws nothing. */
  public static String failure(Runnable task) {
    try {
      task.run();
      return null;
    } catch (IllegalFormatException e) {
      return "bad template";
    } catch (RuntimeException e) {
      return String.valueOf(e.getMessage());
    }
  }
}

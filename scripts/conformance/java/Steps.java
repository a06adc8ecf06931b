import java.util.*;
import java.util.function.Supplier;
import org.apache.commons.collections4.*;

/** Runs the steps of the collections suites, and makes the functors that they pass. */
public final class Steps {
  /** Returns a step's result as it is now, or the name of the error that we throw in its place. */
  public static Object attempt(Supplier<Object> step) {
    try {
      return Values.toJson(step.get());
    } catch (NullPointerException | ClassCastException | UnsupportedOperationException e) {
      return "TypeError";
    } catch (IllegalArgumentException | IndexOutOfBoundsException | NoSuchElementException
        | org.apache.commons.collections.BufferOverflowException e) {
      return "RangeError";
    }
  }

  /** Lists items whose order Java leaves open, as sorted texts. */
  public static List<String> unordered(Object items) {
    return ((List<?>) Values.toJson(items)).stream().map(String::valueOf).sorted().toList();
  }

  public static List<Object> list(Iterable<?> items) {
    var list = new ArrayList<Object>();
    for (Object item : items) list.add(item);
    return list;
  }

  /** Puts each entry that `map` lacks. One that it has would move in the inverse, unlike ours. */
  public static void putNew(Map<Object, Object> map, Map<Object, Object> entries) {
    for (var entry : entries.entrySet()) {
      if (!map.entrySet().contains(entry)) map.put(entry.getKey(), entry.getValue());
    }
  }

  public static Predicate<Object> divisibleBy(int divisor) {
    return value -> value instanceof Integer n && n % divisor == 0;
  }

  public static Predicate<List<?>> shorterThan(int length) {
    return list -> list.size() < length;
  }

  public static Transformer<Object, Object> times(int factor) {
    return value -> value instanceof Integer n ? (Object) (n * factor + 1) : value;
  }

  public static Transformer<Integer, Boolean> isAbove(int limit) {
    return value -> value > limit;
  }

  public static Transformer<Object, String> labelled(int label) {
    return value -> label + ":" + value;
  }

  public static Transformer<Object, Object> children(int unused) {
    return node -> node instanceof List<?> list ? list.iterator() : node;
  }

  public static Closure<Object> logTo(List<Object> log) {
    return log::add;
  }

  public static Closure<List<Object>> append(int item) {
    return list -> list.add(item);
  }

  public static Comparator<Integer> byRemainder(int divisor) {
    return Comparator.comparing(n -> n % divisor);
  }

  public static Equator<Integer> sameRemainder(int divisor) {
    return new Equator<>() {
      public boolean equate(Integer a, Integer b) {
        return a % divisor == b % divisor;
      }

      public int hash(Integer n) {
        return n % divisor;
      }
    };
  }
}

import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.util.*;
import java.util.function.Function;
import java.util.stream.BaseStream;

/** Converts JSON values to Java parameter types, and Java results back to JSON values. */
final class Values {
  private static final long MAX_SAFE_INTEGER = (1L << 53) - 1;

  /** A function of a list of arguments, which converts to any functional interface. */
  record Lambda(Function<List<?>, Object> body) {}

  /** Converts {@code value} to {@code type}, or fails with a BridgeError. */
  @SuppressWarnings({"unchecked", "rawtypes"})
  static Object convert(Object value, Class<?> type) {
    if (value == null || type.isInstance(value)) return value;
    if (type == boolean.class && value instanceof Boolean) return value;
    if (type == char.class && value instanceof Character) return value;
    if (value instanceof Number n) {
      if (type == int.class || type == Integer.class) return Math.toIntExact(n.longValue());
      if (type == long.class || type == Long.class) return n.longValue();
      if (type == double.class || type == Double.class) return n.doubleValue();
      if (type == float.class || type == Float.class) return n.floatValue();
      if (type == short.class || type == Short.class) return n.shortValue();
      if (type == byte.class || type == Byte.class) return n.byteValue();
      if (type == Date.class) return new Date(n.longValue());
      if (type == Instant.class) return Instant.ofEpochMilli(n.longValue());
      if (type == Duration.class) return Duration.ofMillis(n.longValue());
    }
    if (value instanceof String s) {
      if ((type == char.class || type == Character.class) && s.length() == 1) return s.charAt(0);
      if (type == int.class) return s.codePointAt(0);
      if (type == char[].class) return s.toCharArray();
      if (type == Locale.class) return Locale.forLanguageTag(s.replace('_', '-'));
      if (type == TimeZone.class) return TimeZone.getTimeZone(s);
      if (type == Charset.class) return Charset.forName(s);
      if (type == Class.class) return Bridge.findClass(s);
      if (type.isEnum()) return Enum.valueOf((Class) type, s);
    }
    if (value instanceof List<?> list) {
      if (type == Iterator.class) return list.iterator();
      if (type == Set.class) return new LinkedHashSet<>(list);
      if (type == Map.class) {
        var map = new LinkedHashMap<Object, Object>();
        for (Object entry : list) map.put(((List<?>) entry).get(0), ((List<?>) entry).get(1));
        return map;
      }
      if (type.isArray()) {
        Object array = Array.newInstance(type.componentType(), list.size());
        for (int i = 0; i < list.size(); i++) {
          Array.set(array, i, convert(list.get(i), type.componentType()));
        }
        return array;
      }
    }
    if (value instanceof Lambda(var body) && type.isInterface()) {
      InvocationHandler handler = (proxy, method, args) -> method.isDefault()
          ? InvocationHandler.invokeDefault(proxy, method, args)
          : body.apply(args == null ? List.of() : Arrays.asList(args));
      return Proxy.newProxyInstance(Values.class.getClassLoader(), new Class<?>[] {type}, handler);
    }
    throw new Bridge.BridgeError("Cannot convert " + value + " to " + type.getName());
  }

  /** Reduces a result to what JSON can carry. Unknown objects become their toString(). */
  static Object toJson(Object value) {
    return switch (value) {
      case null -> null;
      case Boolean b -> b;
      case Long n -> n >= -MAX_SAFE_INTEGER && n <= MAX_SAFE_INTEGER ? n : Map.of("long", "" + n);
      case Float n -> toJson(n.doubleValue());
      case Double n -> Double.isFinite(n) && !n.equals(-0.0) ? n : Map.of("double", n == 0 ? "-0" : "" + n);
      case Integer _, Short _, Byte _ -> value;
      case Date date -> toJson(date.getTime());
      case Calendar calendar -> toJson(calendar.getTimeInMillis());
      case Class<?> type -> type.getSimpleName();
      case Optional<?> optional -> toJson(optional.orElse(null));
      case Map<?, ?> map -> toJson(map.entrySet());
      case Map.Entry<?, ?> entry -> toJson(Arrays.asList(entry.getKey(), entry.getValue()));
      case Collection<?> items -> toJson(items.iterator());
      case BaseStream<?, ?> stream -> toJson(stream.iterator());
      case Iterator<?> items -> {
        var list = new ArrayList<Object>();
        items.forEachRemaining(item -> list.add(toJson(item)));
        yield list;
      }
      default -> {
        if (!value.getClass().isArray()) yield value.toString();
        var list = new ArrayList<Object>();
        for (int i = 0; i < Array.getLength(value); i++) list.add(toJson(Array.get(value, i)));
        yield list;
      }
    };
  }
}

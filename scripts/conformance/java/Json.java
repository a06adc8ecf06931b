import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Reads and writes the compact JSON that the harness speaks. Lone surrogates survive. */
final class Json {
  private final String text;
  private int at;

  private Json(String text) {
    this.text = text;
  }

  /** Numbers come back as Integer where they fit, then Long, then Double. */
  static Object parse(String text) {
    return new Json(text).value();
  }

  static String write(Object value) {
    if (value instanceof String string) {
      var out = new StringBuilder("\"");
      for (char c : string.toCharArray()) {
        if (c >= ' ' && c <= '~' && c != '"' && c != '\\') out.append(c);
        else out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      }
      return out.append('"').toString();
    }
    if (value instanceof List<?> list) {
      var out = new StringJoiner(",", "[", "]");
      list.forEach(item -> out.add(write(item)));
      return out.toString();
    }
    if (value instanceof Map<?, ?> map) {
      var out = new StringJoiner(",", "{", "}");
      map.forEach((key, item) -> out.add(write(key) + ":" + write(item)));
      return out.toString();
    }
    return String.valueOf(value);
  }

  private Object value() {
    if (skip("null")) return null;
    if (skip("true")) return true;
    if (skip("false")) return false;
    if (skip("\"")) return string();
    if (skip("[")) {
      var list = new ArrayList<Object>();
      for (; !skip("]"); skip(",")) list.add(value());
      return list;
    }
    if (skip("{")) {
      var map = new LinkedHashMap<Object, Object>();
      for (; !skip("}"); skip(",")) {
        Object key = value();
        skip(":");
        map.put(key, value());
      }
      return map;
    }
    return number();
  }

  private Object number() {
    int start = at;
    while (at < text.length() && "+-.eE0123456789".indexOf(text.charAt(at)) >= 0) at++;
    String digits = text.substring(start, at);
    if (!digits.matches("-?\\d{1,16}")) return new BigDecimal(digits).doubleValue();
    long number = Long.parseLong(digits);
    if (number == (int) number) return (int) number;
    return number;
  }

  private String string() {
    var out = new StringBuilder();
    while (!skip("\"")) {
      if (skip("\\u")) out.append((char) Integer.parseInt(text, at, at += 4, 16));
      else if (skip("\\")) out.append("\b\f\n\r\t\"\\".charAt("bfnrt\"\\".indexOf(text.charAt(at++))));
      else out.append(text.charAt(at++));
    }
    return out.toString();
  }

  private boolean skip(String token) {
    boolean found = text.startsWith(token, at);
    if (found) at += token.length();
    return found;
  }
}

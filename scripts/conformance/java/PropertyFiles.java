import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.text.MessageFormat;
import java.util.*;
import org.apache.commons.collections.ExtendedProperties;

/** Hands text to the readers of properties files, which want streams, files and class loaders. */
public final class PropertyFiles {
  /** Reads bytes, given as one character each, as a bundle does: UTF-8 or else Latin-1. */
  public static Map<String, String> readBytes(String bytes) throws IOException {
    var bundle = new PropertyResourceBundle(stream(bytes));
    var entries = new TreeMap<String, String>();
    for (String key : bundle.keySet()) entries.put(key, bundle.getString(key));
    return entries;
  }

  /** Returns the lines that `store` writes for one entry, without the date. */
  public static String store(String key, String value) throws IOException {
    var properties = new Properties();
    properties.put(key, value);
    var bytes = new ByteArrayOutputStream();
    properties.store(bytes, null);
    return bytes.toString(StandardCharsets.ISO_8859_1).replaceFirst(".*\\R", "");
  }

  /** Loads the file "main" with the defaults in the file "defaults". */
  public static ExtendedProperties extended(Map<String, String> files) throws IOException {
    Path folder = Files.createTempDirectory("properties");
    try {
      for (var file : files.entrySet()) Files.writeString(folder.resolve(file.getKey()), file.getValue());
      return new ExtendedProperties(folder + "/main", folder + "/defaults");
    } finally {
      for (String name : files.keySet()) Files.delete(folder.resolve(name));
      Files.delete(folder);
    }
  }

  /** Lists the keys with their values, in order. */
  public static List<Object> entries(ExtendedProperties properties) {
    if (properties == null) return null;
    var entries = new ArrayList<Object>();
    for (var keys = properties.getKeys(); keys.hasNext(); ) {
      Object key = keys.next();
      entries.add(List.of(key, properties.get(key)));
    }
    return entries;
  }

  /** Returns the sorted lines of `save` that are not empty. */
  public static List<String> save(ExtendedProperties properties) throws IOException {
    var bytes = new ByteArrayOutputStream();
    properties.save(bytes, null);
    return bytes.toString().lines().filter(line -> !line.isEmpty()).sorted().toList();
  }

  /** Formats a message with `zone` as the default. */
  public static String format(String pattern, Locale locale, TimeZone zone, Object[] values) {
    TimeZone previous = TimeZone.getDefault();
    TimeZone.setDefault(zone);
    try {
      return new MessageFormat(pattern, locale).format(values);
    } finally {
      TimeZone.setDefault(previous);
    }
  }

  /** Finds a bundle among `files`, with `fallback` as the default locale. */
  public static ResourceBundle bundle(String name, Map<String, String> files, Locale locale, Locale fallback) {
    Locale previous = Locale.getDefault();
    Locale.setDefault(fallback);
    try {
      return ResourceBundle.getBundle(name, locale, new MemoryLoader(List.of(files)));
    } finally {
      Locale.setDefault(previous);
    }
  }

  private static InputStream stream(String bytes) {
    return new ByteArrayInputStream(bytes.getBytes(StandardCharsets.ISO_8859_1));
  }
}

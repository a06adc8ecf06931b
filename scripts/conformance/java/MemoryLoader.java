import java.io.*;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.util.*;

/** A class loader whose resources are texts in memory, as if each map were one jar. */
public final class MemoryLoader extends ClassLoader {
  private final List<Map<String, String>> jars;

  MemoryLoader(List<Map<String, String>> jars) {
    super(MemoryLoader.class.getClassLoader());
    this.jars = jars;
  }

  @Override
  protected URL findResource(String name) {
    var all = findResources(name);
    return all.hasMoreElements() ? all.nextElement() : null;
  }

  @Override
  protected Enumeration<URL> findResources(String name) {
    var found = jars.stream().filter(jar -> jar.containsKey(name)).map(jar -> urlOf(jar.get(name)));
    return Collections.enumeration(found.toList());
  }

  /** Returns an address at which `text` can be read, as UTF-8. */
  static URL urlOf(String text) {
    var handler = new URLStreamHandler() {
      @Override
      protected URLConnection openConnection(URL url) {
        return new URLConnection(url) {
          @Override
          public void connect() {}

          @Override
          public InputStream getInputStream() {
            return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
          }
        };
      }
    };
    try {
      return URL.of(URI.create("memory:/" + System.identityHashCode(text)), handler);
    } catch (MalformedURLException e) {
      throw new IllegalStateException(e);
    }
  }
}

import java.util.*;
import java.util.function.Supplier;
import org.apache.commons.discovery.resource.ClassLoaders;

/** A service with some implementations, and the places in which Commons Discovery looks for them. */
public final class Services {
  public interface Api {}

  public static class A implements Api {
    @Override
    public String toString() { return getClass().getSimpleName(); }
  }

  public static class B extends A {}

  public static class C extends A {}

  public static class Broken extends A {
    public Broken() { throw new IllegalStateException(); }
  }

  /** Returns loaders with one jar for each services file. */
  public static ClassLoaders loaders(List<String> files) {
    var loaders = new ClassLoaders();
    // Equal texts must stay apart, because Java drops an address that it has seen.
    var jars = files.stream().map(text -> Map.of("META-INF/services/Services$Api", new String(text)));
    loaders.put(new MemoryLoader(jars.toList()));
    return loaders;
  }

  /** Returns properties that name `implementation`, unless it is null. */
  public static Properties properties(String implementation) {
    var properties = new Properties();
    if (implementation != null) properties.put("Services$Api", implementation);
    return properties;
  }

  /** Evaluates `call` with a system property that names `implementation`, unless it is null. */
  public static Object withSetting(String implementation, Supplier<Object> call) {
    if (implementation != null) System.setProperty("Services$Api", implementation);
    try {
      return call.get();
    } finally {
      System.clearProperty("Services$Api");
    }
  }
}

import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.function.Consumer;

/** Builds exceptions with chosen frames and links, for suites/exception_utils.ts. */
public final class Throwables {
  /**
   * Returns the first of the nodes, or null. A node is a class name, a message, the line number of
   * each frame, and the indexes of its cause and of what it suppressed (-1 for none).
   */
  public static Throwable build(List<List<Object>> nodes) {
    List<Throwable> all = nodes.stream().map(Throwables::create).toList();
    for (int i = 0; i < all.size(); i++) {
      int cause = (Integer) nodes.get(i).get(3);
      int suppressed = (Integer) nodes.get(i).get(4);
      if (cause >= 0) all.get(i).initCause(all.get(cause));
      if (suppressed >= 0) all.get(i).addSuppressed(all.get(suppressed));
    }
    return all.isEmpty() ? null : all.getFirst();
  }

  /** Tells whether what the action throws is a wrapper, and gives the exception inside it. */
  public static List<Object> thrownBy(Runnable action) {
    try {
      action.run();
      return null;
    } catch (Throwable thrown) {
      // The bridge wraps a checked exception that leaves a lambda in a plain RuntimeException.
      if (thrown.getClass() == RuntimeException.class) thrown = thrown.getCause().getCause();
      boolean isWrapper = thrown instanceof java.lang.reflect.UndeclaredThrowableException;
      return Arrays.asList(isWrapper, isWrapper ? thrown.getCause() : thrown);
    }
  }

  /** Returns what the action writes to the stream that it is given, which is also System.err. */
  public static String printedBy(Consumer<PrintStream> action) {
    var bytes = new ByteArrayOutputStream();
    PrintStream original = System.err;
    System.setErr(new PrintStream(bytes, true, StandardCharsets.UTF_8));
    try {
      action.accept(System.err);
    } finally {
      System.setErr(original);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private static Throwable create(List<Object> node) {
    String message = (String) node.get(1);
    Throwable created = switch ((String) node.get(0)) {
      case "AppError" -> new AppError(message);
      case "DbError" -> new DbError(message);
      case "SuppressedError" -> new SuppressedError(message);
      default -> new TypeError(message);
    };
    created.setStackTrace(((List<?>) node.get(2)).stream()
        .map(line -> new StackTraceElement("A", "f", "a.js", (Integer) line))
        .toArray(StackTraceElement[]::new));
    return created;
  }
}

// These are top-level classes so that they print under the bare names of their JavaScript twins.

class AppError extends Exception {
  AppError(String message) {
    super(message);
  }
}

class DbError extends AppError {
  DbError(String message) {
    super(message);
  }
}

class SuppressedError extends Exception {
  SuppressedError(String message) {
    super(message);
  }
}

class TypeError extends RuntimeException {
  TypeError(String message) {
    super(message);
  }
}

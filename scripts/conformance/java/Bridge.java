import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.reflect.*;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.util.*;
import java.util.concurrent.*;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Evaluates one JSON expression per line of standard input by reflection, and prints one JSON
 * answer per line. See expression.ts for the forms. It knows nothing about any one library.
 */
public final class Bridge {
  private static final int HANG_SECONDS = 20;
  private static final Map<String, Executable> EXECUTABLES = new HashMap<>();
  private static final Map<String, Class<?>> CLASSES = new HashMap<>();

  /** A mistake in the request, as opposed to an exception from the library under test. */
  static final class BridgeError extends Error {
    BridgeError(String message) {
      super(message);
    }
  }

  private final List<Object> variables = new ArrayList<>();
  private final Set<String> called = new TreeSet<>();

  public static void main(String[] args) throws Exception {
    var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    ExecutorService worker = Executors.newSingleThreadExecutor();
    for (String line; (line = input.readLine()) != null; ) {
      Object request = Json.parse(line);
      try {
        var answer = worker.submit(() -> new Bridge().answer(request));
        System.out.println(Json.write(answer.get(HANG_SECONDS, TimeUnit.SECONDS)));
      } catch (TimeoutException e) {
        // A running thread cannot be stopped, so the caller starts a new process for the rest.
        System.out.println(Json.write(Map.of("throws", List.of("Hang"))));
        break;
      } catch (ExecutionException e) {
        System.out.println(Json.write(Map.of("fault", e.getCause().toString())));
      }
    }
    Runtime.getRuntime().halt(0);
  }

  private Map<String, Object> answer(Object request) throws ReflectiveOperationException {
    var answer = new HashMap<String, Object>();
    try {
      answer.put("value", Values.toJson(evaluate(request)));
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof BridgeError fault) throw fault;
      var names = new ArrayList<String>();
      for (Class<?> c = e.getCause().getClass(); c != null; c = c.getSuperclass()) {
        names.add(c.getSimpleName());
      }
      answer.put("throws", names);
      if (e.getCause() instanceof ParseException p) answer.put("errorOffset", p.getErrorOffset());
    }
    answer.put("called", List.copyOf(called));
    return answer;
  }

  private Object evaluate(Object expression) throws ReflectiveOperationException {
    if (expression instanceof List<?> list) {
      var values = new ArrayList<Object>();
      for (Object item : list) values.add(evaluate(item));
      return values;
    }
    if (!(expression instanceof Map<?, ?> form)) return expression;
    if (form.get("call") instanceof String signature) return call(signature, form);
    if (form.get("long") instanceof String digits) return Long.valueOf(digits);
    if (form.get("double") instanceof String digits) return Double.valueOf(digits);
    if (form.get("variable") instanceof Integer index) return variables.get(index);
    if (form.get("field") instanceof String name) {
      Class<?> type = findClass((String) form.get("class"));
      called.add(type.getName() + "#" + name);
      return type.getField(name).get(null);
    }
    if (form.get("as") instanceof String type) {
      return Values.convert(evaluate(form.get("value")), findClass(type));
    }
    if (form.get("let") instanceof List<?> values) {
      return withVariables((List<?>) evaluate(values), form.get("in"));
    }
    if (form.containsKey("lambda")) {
      return new Values.Lambda(args -> {
        try {
          return withVariables(args, form.get("lambda"));
        } catch (ReflectiveOperationException e) {
          throw e.getCause() instanceof RuntimeException cause ? cause : new RuntimeException(e);
        }
      });
    }
    if (form.get("members") instanceof String name) return members(findClass(name));
    throw new BridgeError("Unknown expression " + form);
  }

  private Object withVariables(List<?> values, Object body) throws ReflectiveOperationException {
    variables.addAll(0, values);
    try {
      return evaluate(body);
    } finally {
      variables.subList(0, values.size()).clear();
    }
  }

  private Object call(String signature, Map<?, ?> form) throws ReflectiveOperationException {
    Object target = evaluate(form.get("on"));
    if (target == null && form.containsKey("on")) {
      throw new InvocationTargetException(new NullPointerException());
    }
    Class<?> type = target == null ? findClass((String) form.get("class")) : target.getClass();
    Executable executable =
        EXECUTABLES.computeIfAbsent(type.getName() + "#" + signature, _ -> find(type, signature));
    called.add(executable.getDeclaringClass().getName() + "#" + signature);
    Object[] args = ((List<?>) evaluate(form.get("args"))).toArray();
    Class<?>[] parameters = executable.getParameterTypes();
    if (args.length != parameters.length) throw new BridgeError("Wrong arity for " + signature);
    for (int i = 0; i < args.length; i++) args[i] = Values.convert(args[i], parameters[i]);
    return executable instanceof Method method
        ? method.invoke(target, args)
        : ((Constructor<?>) executable).newInstance(args);
  }

  /** Looks through supertypes too, because a method of a hidden JDK class cannot be called. */
  private static Executable find(Class<?> type, String signature) {
    return supertypes(type)
        .flatMap(c -> Stream.concat(Stream.of(c.getMethods()), Stream.of(c.getConstructors())))
        .filter(e -> signatureOf(e).equals(signature) && e.trySetAccessible())
        .min(Comparator.comparing(Executable::isSynthetic))
        .orElseThrow(() -> new BridgeError("No " + signature + " in " + type.getName()));
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    var parents = Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
    return Stream.concat(Stream.of(type), parents.flatMap(Bridge::supertypes));
  }

  private static String signatureOf(Executable executable) {
    String name = executable instanceof Method ? executable.getName() : "new";
    return Stream.of(executable.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(Collectors.joining(",", name + "(", ")"));
  }

  private static List<String> members(Class<?> type) {
    return Stream.<Member>concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredFields()))
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .map(member -> member instanceof Method method ? signatureOf(method) : member.getName())
        .sorted()
        .toList();
  }

  /** Accepts a full name, a primitive, a class of java.lang or java.util, or an array of one. */
  static Class<?> findClass(String name) {
    if (name.endsWith("[]")) return findClass(name.substring(0, name.length() - 2)).arrayType();
    return CLASSES.computeIfAbsent(name, _ -> Stream.of("", "java.lang.", "java.util.")
        .<Class<?>>map(prefix -> {
          try {
            return Class.forName(prefix + name);
          } catch (ClassNotFoundException e) {
            return Class.forPrimitiveName(name);
          }
        })
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(() -> new BridgeError("No class " + name)));
  }
}

import java.io.*;
import java.lang.reflect.Proxy;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.function.BiFunction;
import javax.servlet.ServletContext;
import javax.servlet.http.*;
import org.apache.commons.beanutils.*;
import org.apache.commons.validator.*;
import org.apache.commons.validator.util.ValidatorUtils;
import org.apache.struts.Globals;
import org.apache.struts.action.*;
import org.apache.struts.config.impl.ModuleConfigImpl;
import org.apache.struts.util.MessageResources;

/** Runs Commons Validator with the rules of Struts, in place of a servlet container. */
public final class Struts {
  private static final String RULES = "/org/apache/struts/validator/validator-rules.xml";
  private static final List<ValidatorAction> ACTIONS = new ArrayList<>();

  static {
    java.util.logging.LogManager.getLogManager().reset();
    // ValidatorResources takes no entity resolver, and would fetch a DTD that its jar lacks.
    URL.setURLStreamHandlerFactory(protocol -> Set.of("file", "jar", "jrt").contains(protocol)
        ? null
        : new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) throws IOException {
            throw new IOException("Refusing to open " + url);
          }
        });
  }

  /** Reads rule files, and adds each rule of Struts that they do not declare. */
  public static ValidatorResources resources(String[] files) throws Exception {
    return withStrutsRules(new ValidatorResources(Arrays.stream(files)
        .map(file -> new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)))
        .toArray(InputStream[]::new)));
  }

  static ValidatorResources withStrutsRules(ValidatorResources resources) throws Exception {
    if (ACTIONS.isEmpty()) {
      var rules = new ValidatorResources(Struts.class.getResourceAsStream(RULES));
      ACTIONS.addAll(rules.getValidatorActions().values());
    }
    for (var action : ACTIONS) {
      if (resources.getValidatorAction(action.getName()) == null) resources.addValidatorAction(action);
    }
    return resources;
  }

  /** Makes a bean of a list of entries, in which {@code ["[]", ...]} is a list. */
  public static Object bean(Object value) {
    if (!(value instanceof List<?> list)) return value;
    if (!list.isEmpty() && "[]".equals(list.getFirst())) {
      return list.stream().skip(1).map(Struts::bean).toList();
    }
    var values = new HashMap<String, Object>();
    for (Object item : list) {
      if (item instanceof List<?> entry) values.put((String) entry.get(0), bean(entry.get(1)));
    }
    var properties = values.keySet().stream().map(DynaProperty::new).toArray(DynaProperty[]::new);
    var bean = new BasicDynaBean(new BasicDynaClass("Bean", null, properties));
    values.forEach(bean::set);
    return bean;
  }

  /**
   * Gives a validator what the rules of Struts need. {@code texts} holds every bundle, with
   * {@code "bundle:"} before the keys of a named one. Returns the list that collects its errors.
   */
  public static ActionMessages prepare(Validator validator, Locale locale, Map<String, String> texts) {
    var attributes = Map.of(
        Globals.LOCALE_KEY, locale,
        Globals.MODULE_KEY, new ModuleConfigImpl(""),
        Globals.MESSAGES_KEY, bundle(texts, ""));
    var session = mock(HttpSession.class, (_, args) -> attributes.get(args[0]));
    var errors = new ActionMessages();
    validator.setParameter(Validator.LOCALE_PARAM, locale);
    validator.setParameter(ActionMessages.class.getName(), errors);
    validator.setParameter(HttpServletRequest.class.getName(), mock(
        HttpServletRequest.class,
        (method, args) -> method.equals("getSession") ? session : attributes.get(args[0])));
    validator.setParameter(ServletContext.class.getName(), mock(
        ServletContext.class, (_, args) -> bundle(texts, args[0] + ":")));
    return errors;
  }

  /** Lists each error's field and text, as a page of Struts would show them. */
  public static List<Object> messages(ActionMessages errors, Locale locale, Map<String, String> texts) {
    var messages = new ArrayList<Object>();
    for (Iterator<?> keys = errors.properties(); keys.hasNext(); ) {
      String key = (String) keys.next();
      var error = (ActionMessage) errors.get(key).next();
      messages.add(Arrays.asList(key, error.isResource()
          ? bundle(texts, "").getMessage(locale, error.getKey(), error.getValues())
          : error.getKey()));
    }
    return messages;
  }

  /** Lists each field's rules with their verdicts and values, sorted by name. */
  public static Map<String, Object> verdicts(ValidatorResults results) {
    var verdicts = new TreeMap<String, Object>();
    for (String key : results.getPropertyNames()) {
      ValidatorResult result = results.getValidatorResult(key);
      var rules = new TreeMap<String, Object>();
      result.getActions().forEachRemaining(
          rule -> rules.put(rule, Arrays.asList(result.isValid(rule), result.getResult(rule))));
      verdicts.put(key, rules);
    }
    return verdicts;
  }

  /** A rule of the application's own. */
  public static boolean validateEven(Object bean, Field field) {
    String text = ValidatorUtils.getValueAsString(bean, field.getProperty());
    return text == null || text.length() % 2 == 0;
  }

  private static MessageResources bundle(Map<String, String> texts, String prefix) {
    return new MessageResources(null, prefix, true) {
      @Override
      public String getMessage(Locale locale, String key) {
        return texts.get(prefix + key);
      }
    };
  }

  private static <T> T mock(Class<T> type, BiFunction<String, Object[], Object> answer) {
    return type.cast(Proxy.newProxyInstance(
        Struts.class.getClassLoader(),
        new Class<?>[] {type},
        (_, method, args) -> answer.apply(method.getName(), args)));
  }
}

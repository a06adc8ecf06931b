import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.*;
import java.util.function.Supplier;
import org.apache.commons.digester3.*;
import org.xml.sax.*;

/** The beans, rules and inputs of the Digester suites. */
public final class DigesterFixtures {
  /** Answers from {@code files} alone, so that the parser never opens an address. */
  public static EntityResolver resolver(Map<String, String> files) {
    return (_, systemId) -> {
      String name = systemId.substring(systemId.lastIndexOf('/') + 1);
      if (!files.containsKey(name) && !name.endsWith(".dtd")) throw new SAXException("No " + name);
      return new InputSource(new StringReader(files.getOrDefault(name, "")));
    };
  }

  public static InputStream bytes(String text, Charset charset) {
    return new ByteArrayInputStream(text.getBytes(charset));
  }

  /** Makes each of {@code rules} log its label. */
  public static void finish(List<Rule> rules) throws Exception {
    for (Rule rule : rules) rule.finish();
  }

  /** A bean that lists its three properties, and then what was done to it. */
  public static class Item {
    private final List<String> calls = new ArrayList<>(List.of("", "0", "false"));

    public void setName(String name) { calls.set(0, name); }
    public void setCount(int count) { calls.set(1, "" + count); }
    public void setActive(boolean active) { calls.set(2, "" + active); }
    public void add(Object other) { calls.add("add " + other); }
    public void touch() { calls.add("touch"); }
    public void pair(Object first, Object second) { calls.add("pair " + first + " " + second); }
    public void typed(int count, boolean active) { calls.add("typed " + count + " " + active); }

    @Override
    public String toString() {
      // A digest keeps an item that is added to itself from growing without end.
      String text = getClass().getSimpleName() + "(" + String.join(";", calls) + ")";
      return text.length() > 200 ? "#" + text.hashCode() : text;
    }
  }

  public static final class Special extends Item {}

  /** Fails for an element with no name. */
  public static final class Factory extends AbstractObjectCreationFactory<Item> {
    @Override
    public Item createObject(Attributes attributes) {
      var item = new Item();
      item.setName(Objects.requireNonNull(attributes.getValue("name")));
      return item;
    }
  }

  /** Logs each event, with what {@code probe} says at a start tag. */
  public static final class Trace extends Rule {
    private final List<Object> log;
    private final String label;
    private final Supplier<Object> probe;

    public Trace(List<Object> log, String label, Supplier<Object> probe) {
      this.log = log;
      this.label = label;
      this.probe = probe;
    }

    @Override
    public void begin(String namespace, String name, Attributes attributes) {
      var line = new StringBuilder(label + "<" + namespace + " " + name);
      for (int i = 0; i < attributes.getLength(); i++) {
        line.append(" " + attributes.getQName(i) + "=" + attributes.getValue(i));
      }
      log.add(line.toString());
      if (probe != null) log.add(Values.toJson(probe.get()));
    }

    @Override
    public void body(String namespace, String name, String text) { log.add(label + ":" + text); }

    @Override
    public void end(String namespace, String name) { log.add(label + ">" + name); }

    @Override
    public void finish() { log.add(label + "."); }
  }

  public record Traces(String namespace, String pattern, Rule rule) implements RuleSet {
    @Override
    public String getNamespaceURI() { return namespace; }

    @Override
    public void addRuleInstances(Digester digester) { digester.addRule(pattern, rule); }
  }
}

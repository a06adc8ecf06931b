import java.util.*;
import org.apache.commons.chain.*;
import org.apache.commons.chain.config.ConfigParser;
import org.apache.commons.chain.generic.DispatchCommand;
import org.apache.commons.chain.impl.ContextBase;

/** Commands that log what happens to them, and a run of a catalog file. */
@SuppressWarnings("unchecked")
public final class Chains {
  private static final List<String> LOG = new ArrayList<>();

  /** Logs its id, and then does what `does` says. */
  public static class Step implements Command {
    String id = "", does = "";

    public void setId(String id) { this.id = id; }

    public void setDoes(String does) { this.does = does; }

    @Override
    public boolean execute(Context context) { return act(id, does); }

    public boolean other(Context context) { return act("other " + id, does); }
  }

  /** Also logs the error that it is shown, and then does what `after` says. */
  public static class Guard extends Step implements Filter {
    String after = "";

    public void setAfter(String after) { this.after = after; }

    @Override
    public boolean postprocess(Context context, Exception error) {
      return act("after " + id + (error == null ? "" : " failed"), after);
    }
  }

  /** Has a method to dispatch to. */
  public static class Switch extends DispatchCommand {
    public boolean other(Context context) { return act("switch", "stop"); }
  }

  private static boolean act(String entry, String action) {
    LOG.add(entry);
    if (action.equals("throw")) throw new ArithmeticException(entry);
    return action.equals("stop");
  }

  /** Reads `xml` and runs a command. Returns its result or error, the log and the context. */
  public static List<Object> run(String xml, String id, Map<String, String> entries) throws Exception {
    // The files name no DTD, and this keeps it so: Java's parser would fetch one.
    if (xml.contains("<!")) throw new IllegalArgumentException("A declaration in " + xml);
    CatalogFactory.clear();
    LOG.clear();
    new ConfigParser().parse(MemoryLoader.urlOf(xml));
    Command command = CatalogFactory.getInstance().getCommand(id);
    if (command == null) return null;
    Context context = new ContextBase();
    context.putAll(entries);
    Object result;
    try {
      result = command.execute(context);
    } catch (ArithmeticException e) {
      result = e.getMessage();
    } catch (java.lang.reflect.InvocationTargetException e) {
      result = e.getCause().getMessage();
    } catch (IllegalArgumentException | IllegalStateException | NoSuchMethodException | NullPointerException e) {
      result = "refused";
    }
    return List.of(result, LOG, new TreeMap<>(context));
  }
}

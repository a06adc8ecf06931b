import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.Locale;
import java.util.TimeZone;
import org.apache.commons.lang3.time.FastDateFormat;

/** Times FastDateFormat as workload.ts times ours. Reads one instant per line; prints JSON. */
public final class DateBench {
  private static final int ROUNDS = 101;
  private static final long ROUND_NANOS = 20_000_000;

  private static long sink;

  private interface Job {
    long run(int index) throws Exception;
  }

  public static void main(String[] args) throws Exception {
    var format = FastDateFormat.getInstance(args[0], TimeZone.getTimeZone(args[1]), Locale.US);
    var input = new BufferedReader(new InputStreamReader(System.in));
    long[] instants = input.lines().mapToLong(Long::parseLong).toArray();
    String[] texts = Arrays.stream(instants).mapToObj(format::format).toArray(String[]::new);
    double formatting = median(instants.length, i -> format.format(instants[i]).charAt(0));
    double parsing = median(texts.length, i -> format.parse(texts[i]).getTime());
    System.out.printf(Locale.ROOT, "{\"format\":%f,\"parse\":%f,\"sink\":%d}", formatting, parsing, sink);
  }

  private static double median(int count, Job job) throws Exception {
    double[] times = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      long calls = 0;
      for (; System.nanoTime() - start < ROUND_NANOS; calls += count) {
        for (int i = 0; i < count; i++) sink ^= job.run(i);
      }
      times[round] = (double) (System.nanoTime() - start) / calls;
    }
    Arrays.sort(times);
    return times[ROUNDS / 2];
  }
}

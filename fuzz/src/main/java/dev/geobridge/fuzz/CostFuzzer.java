package dev.geobridge.fuzz;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Breeds the shapes that take the most processor time for their size. It fails on one that takes
 * over 2 s at 100 kB or over 5 s at 1 MB, or that fills the heap.
 */
public final class CostFuzzer {
  private record Scored(Pattern pattern, double seconds) {}

  private final Map<Integer, Scored> costliest = new TreeMap<>();
  private int failures;

  private CostFuzzer() {}

  /** Takes the seconds to search for, and a seed. */
  public static void main(String[] arguments) {
    CostFuzzer fuzzer = new CostFuzzer();
    fuzzer.search(Long.parseLong(arguments[0]), new Random(Long.parseLong(arguments[1])));
    System.exit(fuzzer.failures == 0 ? 0 : 1);
  }

  private void search(long seconds, Random random) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    int tries = 0;
    double longest = 0;
    for (; System.nanoTime() < end; tries++) {
      List<Scored> parents = List.copyOf(costliest.values());
      Pattern pattern =
          parents.isEmpty() || random.nextInt(4) == 0
              ? Pattern.random(random)
              : parents.get(random.nextInt(parents.size())).pattern.mutated(random);
      double taken = measure(pattern, 100_000, 2);
      Scored rival = costliest.get(pattern.niche());
      if (rival == null || taken > rival.seconds) {
        costliest.put(pattern.niche(), new Scored(pattern, taken));
      }
      if (taken > 0.03 && (rival == null || taken > rival.seconds || random.nextInt(10) == 0)) {
        longest = Math.max(longest, measure(pattern, 1_000_000, 5));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d shapes, %d failures; the longest took %.2f s at 100 kB and %.2f s at 1 MB%n",
        tries,
        failures,
        costliest.values().stream().mapToDouble(Scored::seconds).max().orElse(0),
        longest);
  }

  private double measure(Pattern pattern, int bytes, double mostSeconds) {
    String text = pattern.text(bytes);
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    String outcome;
    boolean failed = false;
    try {
      outcome = pattern.workOn(text);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      outcome = e + " " + Stream.of(e.getStackTrace()).limit(8).toList();
      failed = true;
    }
    double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    if (failed || seconds > mostSeconds) {
      failures++;
      System.out.printf(
          Locale.ROOT, "%.1f s for %d bytes, %s; %s%n", seconds, bytes, outcome, pattern);
    }
    return seconds;
  }
}

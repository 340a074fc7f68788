package dev.geobridge.benchmarks;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks, and prints how GeoBridge stands to the fastest peer in each. */
public final class RatioTable {
  private RatioTable() {}

  /** Takes JMH's own arguments, such as a pattern of benchmarks or {@code -p file=cities}. */
  public static void main(String[] args) throws RunnerException, CommandLineOptionException {
    CommandLineOptions given = new CommandLineOptions(args);
    var options =
        new OptionsBuilder()
            .parent(given)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(given.getForkCount().orElse(3))
            .warmupIterations(given.getWarmupIterations().orElse(5))
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(given.getMeasurementIterations().orElse(4))
            .measurementTime(TimeValue.seconds(1))
            .shouldFailOnError(true);
    if (System.getenv(Area.DATABASE) == null) {
      System.out.println("Area is left out, since it needs .ci/postgis");
      options.exclude(Area.class.getName() + "\\.");
    }
    Map<String, Map<String, Double>> rows = new TreeMap<>();
    for (RunResult result : new Runner(options.build()).run()) {
      String[] name = result.getParams().getBenchmark().split("\\.", -1);
      rows.computeIfAbsent(
              name[name.length - 2] + " | " + result.getParams().getParam("file"),
              row -> new TreeMap<>())
          .put(name[name.length - 1], result.getPrimaryResult().getStatistics().getPercentile(50));
    }
    System.out.println(
        "\n| Task | Input | GeoBridge | Fastest peer | Times as fast | WKB |\n|---|---|---|---|---|---|");
    rows.forEach(RatioTable::printRow);
  }

  private static void printRow(String task, Map<String, Double> micros) {
    Double wkb = micros.remove("wkb");
    Map<String, Double> ours = new TreeMap<>(micros);
    ours.keySet().removeIf(name -> !name.startsWith("geobridge"));
    micros.keySet().removeAll(ours.keySet());
    if (micros.isEmpty()) {
      return;
    }
    Map.Entry<String, Double> best =
        Collections.min(micros.entrySet(), Map.Entry.comparingByValue());
    ours.forEach(
        (name, taken) ->
            System.out.printf(
                Locale.ROOT,
                "| %s | %s, %s | %s, %s | %.2f | %s |%n",
                task,
                time(taken),
                name,
                time(best.getValue()),
                best.getKey(),
                best.getValue() / taken,
                wkb == null ? "" : time(wkb)));
  }

  private static String time(double micros) {
    return micros < 100
        ? String.format(Locale.ROOT, "%.0f ns", micros * 1000)
        : String.format(Locale.ROOT, "%.1f ms", micros / 1000);
  }
}

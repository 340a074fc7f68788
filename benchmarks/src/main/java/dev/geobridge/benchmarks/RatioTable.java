package dev.geobridge.benchmarks;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks, and prints how GeoBridge stands to the fastest peer in each. */
public final class RatioTable {
  /** The benchmarks of docs/performance.md, and their files. */
  private static final List<Map.Entry<String, String>> STANDARD_SET =
      List.of(
          Map.entry(
              "ReadTyped|(WriteTyped|ReadInMapper).(geobridgeJackson2|jackson)|ReadMaps|WriteMaps",
              "cities,counties"),
          Map.entry("GsonRead|GsonWrite|ValidateFile|Reproject|Area", "counties"),
          Map.entry("(SmallRead|SmallWrite).(geobridge|jackson)", "polygon"));

  private RatioTable() {}

  /**
   * Takes JMH's own arguments, such as a pattern of benchmarks or {@code -p file=cities}. Without a
   * pattern, it runs the standard set.
   */
  public static void main(String[] args) throws RunnerException, CommandLineOptionException {
    CommandLineOptions given = new CommandLineOptions(args);
    Map<String, Map<String, Double>> rows = new TreeMap<>();
    if (given.getIncludes().isEmpty()) {
      for (Map.Entry<String, String> part : STANDARD_SET) {
        run(
            options(given).include(part.getKey()).param("file", part.getValue().split(",", -1)),
            rows);
      }
    } else {
      run(options(given), rows);
    }
    System.out.println(
        "\n| Task | Input | GeoBridge | Fastest peer | Times as fast | WKB |\n|---|---|---|---|---|---|");
    rows.forEach(RatioTable::printRow);
  }

  private static ChainedOptionsBuilder options(CommandLineOptions given) {
    var options =
        new OptionsBuilder()
            .parent(given)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(given.getForkCount().orElse(2))
            .warmupIterations(given.getWarmupIterations().orElse(5))
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(given.getMeasurementIterations().orElse(2))
            .measurementTime(TimeValue.seconds(1))
            .shouldFailOnError(true);
    if (System.getenv(Area.DATABASE) == null) {
      // It needs .ci/postgis.
      options.exclude(Area.class.getName() + "\\.");
    }
    return options;
  }

  private static void run(ChainedOptionsBuilder options, Map<String, Map<String, Double>> rows)
      throws RunnerException {
    for (RunResult result : new Runner(options.build()).run()) {
      String[] name = result.getParams().getBenchmark().split("\\.", -1);
      rows.computeIfAbsent(
              name[name.length - 2] + " | " + result.getParams().getParam("file"),
              row -> new TreeMap<>())
          .put(name[name.length - 1], result.getPrimaryResult().getStatistics().getPercentile(50));
    }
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

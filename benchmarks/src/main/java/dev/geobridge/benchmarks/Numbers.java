package dev.geobridge.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.geobridge.internal.json.NumberScanner;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Whether our own number code earns its keep. The peer is even told where each number ends. */
@State(Scope.Benchmark)
public class Numbers {
  @Param({"countries", "countries-6dp"})
  public String file;

  private byte[] text;
  private int[] bounds;

  @Setup
  public void findNumbers() throws IOException {
    DataFile data = new DataFile();
    data.file = file;
    data.load();
    text = data.bytes;
    bounds =
        Pattern.compile("-?\\d+\\.\\d+(?=[,\\]])")
            .matcher(new String(text, ISO_8859_1))
            .results()
            .flatMapToInt(number -> IntStream.of(number.start(), number.end()))
            .toArray();
  }

  @Benchmark
  public double geobridge() {
    NumberScanner scanner = new NumberScanner();
    double sum = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      sum +=
          scanner.scan(text, bounds[i]) > 0
              ? scanner.value()
              : Double.parseDouble(
                  new String(text, bounds[i], bounds[i + 1] - bounds[i], ISO_8859_1));
    }
    return sum;
  }

  @Benchmark
  public double fastdoubleparser() {
    double sum = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      sum += JavaDoubleParser.parseDouble(text, bounds[i], bounds[i + 1] - bounds[i]);
    }
    return sum;
  }
}

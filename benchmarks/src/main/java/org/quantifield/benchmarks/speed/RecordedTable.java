package org.quantifield.benchmarks.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.quantifield.study.Analysis;
import org.quantifield.study.Results;

/**
 * A generated table of recorded runs with 20 parameters, and the error with which its surrogate
 * predicts other points. It uses only the Java API of 0.1.0, so it runs on that release too.
 */
public final class RecordedTable {
  private static final int PARAMETERS = 20;
  private static final int HELD_OUT = 1000;
  private static final List<String> NAMES =
      IntStream.rangeClosed(1, PARAMETERS).mapToObj(j -> "x" + j).toList();
  private static final String STUDY =
      """
      version: 1
      simulator:
        type: recorded
        table: runs.csv
        parameters: %s
        outputs:
          y: {column: y}
      method: {type: auto}
      statistics: {quantiles: [0.05, 0.5, 0.95]}
      """;

  private RecordedTable() {}

  /**
   * {@code write FOLDER RUNS} writes the table and its study. {@code error FOLDER RESULTS} prints
   * the root mean square error at 1,000 new points, as a share of their standard deviation.
   */
  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[1]);
    if (arguments[0].equals("write")) {
      System.out.println(write(folder, Integer.parseInt(arguments[2])));
    } else {
      System.out.println("error " + error(folder, Path.of(arguments[2])));
    }
  }

  /** Writes runs at random points of the unit cube, and returns their study. */
  static Path write(Path folder, int runs) {
    List<String> lines = new ArrayList<>(List.of(String.join(",", NAMES) + ",y"));
    Random random = new Random(1);
    for (int run = 0; run < runs; run++) {
      double[] x = random.doubles(PARAMETERS).toArray();
      lines.add(Arrays.toString(x).replaceAll("[\\[\\] ]", "") + "," + response(x));
    }
    try {
      Files.createDirectories(folder);
      Files.write(folder.resolve("runs.csv"), lines);
      return Files.writeString(study(folder), STUDY.formatted(NAMES));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path study(Path folder) {
    return folder.resolve("table.study.yaml");
  }

  /**
   * A wave, couplings of neighbours and a broad peak. Every parameter counts, the later ones less.
   */
  private static double response(double[] x) {
    double phase = 0;
    double couplings = 0;
    double distance = 0;
    for (int j = 0; j < PARAMETERS; j++) {
      double centred = x[j] - 0.5;
      phase += 3 * centred / (j + 1);
      couplings += 4 * centred * (x[(j + 1) % PARAMETERS] - 0.5) / (j + 1);
      distance += 4 * centred * centred / (j + 1);
    }
    return StrictMath.sin(phase) + couplings + 1 / (1 + distance);
  }

  private static double error(Path folder, Path results) {
    Results fitted = Analysis.read(study(folder)).withFolder(results).run();
    Random random = new Random(2);
    double squaredErrors = 0;
    double sum = 0;
    double squares = 0;
    for (int k = 0; k < HELD_OUT; k++) {
      // A little inside the cube, since the ranges are those of the table.
      double[] x = random.doubles(PARAMETERS, 0.01, 0.99).toArray();
      Map<String, Double> point = new HashMap<>();
      for (int j = 0; j < PARAMETERS; j++) {
        point.put(NAMES.get(j), x[j]);
      }
      double truth = response(x);
      squaredErrors += Math.pow(fitted.predict(point).values("y")[0] - truth, 2);
      sum += truth;
      squares += truth * truth;
    }
    return Math.sqrt(squaredErrors / (squares - sum * sum / HELD_OUT));
  }
}

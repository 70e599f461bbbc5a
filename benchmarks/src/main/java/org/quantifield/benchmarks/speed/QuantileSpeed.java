package org.quantifield.benchmarks.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import org.apache.commons.math3.stat.descriptive.rank.PSquarePercentile;
import org.quantifield.core.Progress;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.numerics.internal.Simd;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.statistics.internal.Request;
import org.quantifield.statistics.internal.SampleSource;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.evaluate.FittedStudy;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.Surrogate;

/**
 * Evaluates a surrogate and takes one quantile at every node, on one thread, and prints {@code name
 * value} lines. The surrogate lies in a folder, so that peers can read the very same numbers.
 */
public final class QuantileSpeed {
  // The number of modes, of samples, and the quantile's probability in the timed task.
  private static final int RANK = 7;
  private static final int SAMPLES = 2000;
  private static final double LEVEL = 0.68;

  private QuantileSpeed() {}

  /**
   * Takes the estimator (exact, p2 or commons), the folder, the number of repetitions, and perhaps
   * {@code shuffled} to number the nodes at random or {@code unrelated} for modes of white noise.
   */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[1]);
    double[][] runs = read(folder.resolve("runs"));
    double[][] coefficients = read(folder.resolve("coefficients"));
    if (arguments.length > 3) {
      disorder(runs, arguments[3].equals("unrelated"));
    }
    double[][] mixing = Arrays.copyOfRange(Dense.identity(1 + RANK), 1, 1 + RANK);
    Modes modes = new Modes(Snapshots.of(runs), mixing);
    double[] seconds = new double[Integer.parseInt(arguments[2])];
    if (seconds.length > 1) {
      Simd.switchOn(); // Repetitions time the warm code.
    }
    double[] map = {};
    for (int k = 0; k < seconds.length; k++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      map =
          arguments[0].equals("commons")
              ? commons(modes, coefficients)
              : quantifield(arguments[0], modes, coefficients);
      seconds[k] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    System.out.println("seconds " + seconds[seconds.length / 2]);
    System.out.println("norm " + Dense.norm(map));
  }

  private static double[] quantifield(String estimator, Modes modes, double[][] coefficients) {
    Request request =
        new Request(
            new double[] {LEVEL},
            Request.Estimator.valueOf(estimator.toUpperCase(Locale.ROOT)),
            new double[0]);
    return FieldStatistics.of(SampleSource.of(modes, coefficients), request, Parallel.SERIAL)
        .quantiles()
        .get(0)
        .values();
  }

  /** Commons Math's P², fed by our own evaluation. */
  private static double[] commons(Modes modes, double[][] coefficients) {
    double[][] byMode = Dense.transpose(coefficients);
    double[] map = new double[modes.size()];
    for (int index = 0; index < modes.blocks(); index++) {
      Modes.Block block = modes.block(index);
      for (int i = 0; i < block.offset().length; i++) {
        PSquarePercentile percentile = new PSquarePercentile(100 * LEVEL);
        for (double sample : Dense.multiply(new double[][] {block.loadings()[i]}, byMode)[0]) {
          percentile.increment(sample);
        }
        map[block.from() + i] = block.offset()[i] + percentile.getResult();
      }
    }
    return map;
  }

  private static void disorder(double[][] runs, boolean unrelated) {
    Random random = new Random(1);
    for (double[] run : runs) {
      if (!unrelated) {
        random.setSeed(1);
      }
      for (int i = run.length - 1; i > 0; i--) {
        int other = random.nextInt(i + 1);
        double held = run[i];
        run[i] = run[other];
        run[other] = held;
      }
    }
  }

  /**
   * Writes the leading modes of a study's surrogate, as the offset and the offset plus each mode,
   * and their coefficients at samples of its first scenario.
   */
  static void prepare(Study study, Path folder) {
    Parallel parallel = new Parallel(Runtime.getRuntime().availableProcessors(), Progress.NONE);
    try (RunSet stored = new RunSet(study, folder, parallel.threads(), Progress.NONE)) {
      Surrogate surrogate = FittedStudy.surrogate(stored, StudyCommands.fit(stored).fit(), 0);
      double[][] runs = new double[1 + RANK][surrogate.modes().size()];
      for (int index = 0; index < surrogate.modes().blocks(); index++) {
        Modes.Block block = surrogate.modes().block(index);
        for (int i = 0; i < block.offset().length; i++) {
          for (int k = 0; k <= RANK; k++) {
            runs[k][block.from() + i] =
                block.offset()[i] + (k == 0 ? 0 : block.loadings()[i][k - 1]);
          }
        }
      }
      double[][] points =
          study.statistics().sampling(SAMPLES).points(study.scenarios().get(0).joint(), parallel);
      write(folder.resolve("runs"), runs);
      write(
          folder.resolve("coefficients"),
          Dense.transpose(Dense.transpose(surrogate.coefficients().at(points, parallel), RANK)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Little-endian doubles: the numbers of rows and columns, then the rows. */
  private static void write(Path file, double[][] rows) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (2 + rows.length * rows[0].length));
    DoubleBuffer numbers = bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    numbers.put(rows.length).put(rows[0].length);
    Arrays.stream(rows).forEach(numbers::put);
    Files.write(file, bytes.array());
  }

  private static double[][] read(Path file) throws IOException {
    DoubleBuffer numbers =
        ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    double[][] rows = new double[(int) numbers.get()][(int) numbers.get()];
    for (double[] row : rows) {
      numbers.get(row);
    }
    return rows;
  }
}

package org.quantifield.benchmarks.speed;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.History;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.study.Analysis;
import org.quantifield.study.Results;

/**
 * Sends a history on a square through the whole pipeline, with Sobol indices, a limit and a map of
 * the peak, and prints {@code name value} lines. The simulator is a closed form, so that the runs
 * take no time and the answers are known: a pulse {@code height s exp(1 - s)} with {@code s = t /
 * delay}, which fades with the distance from one corner, on a ramp that is 0 there. Like a real
 * solver, each run has its own times.
 */
public final class HistorySpeed {
  private static final double END = 10;

  // The pulse peaks at its height, which exceeds 1.9 with a probability of 0.1.
  private static final String STUDY =
      """
      parameters: {height: {range: [1, 2]}, delay: {range: [2, 3]}, ramp: {range: [0, 0.5]}}
      quantities: {peak: {of: u, time: max}}
      limits: {high: {of: u, above: 1.9}}
      statistics: {quantiles: [0.05, 0.95], sobol: true}
      probes: [[0, 0]]
      """;

  private HistorySpeed() {}

  /** Takes an empty results folder, and the numbers of nodes, times and runs. */
  public static void main(String[] arguments) {
    int side = (int) Math.ceil(Math.sqrt(Integer.parseInt(arguments[1])));
    int times = Integer.parseInt(arguments[2]);
    int star = 7;
    Mesh mesh = StoreSpeed.square(side);
    Results results =
        Analysis.parse(STUDY, Path.of("history.study.yaml"))
            .with(
                "method",
                "{type: rbf, placement: space-filling, extraPoints: %d}"
                    .formatted(Integer.parseInt(arguments[3]) - star))
            .withModel(
                "pulse " + side + " " + times,
                point -> new Dataset(Optional.of(mesh), history(side, times, point).fields()))
            .withFolder(Path.of(arguments[0]))
            .run();
    System.out.println("nodes " + mesh.nodeCount());
    System.out.println("times " + results.times("u").length);
    System.out.println("runs " + results.newSolves());
    System.out.println("meanPeak " + results.statistics("base", "peak").get(0).mean() + " of 1.5");
    System.out.println("probability " + results.limit("base", "high").probability() + " of 0.1");
    System.out.println("warnings " + results.findingIds());
    System.out.println(
        "seconds "
            + results
                .json()
                .replaceFirst("(?s).*\"seconds\"\\s*:\\s*(\\{.*?}).*", "$1")
                .replaceAll("\\s", ""));
    System.out.println(
        "processorSeconds "
            + ProcessHandle.current().info().totalCpuDuration().orElseThrow().toSeconds());
  }

  private static History history(int side, int count, Map<String, Double> point) {
    double height = point.get("height");
    double delay = point.get("delay");
    double ramp = point.get("ramp");
    double[] times = new double[count];
    Arrays.setAll(times, k -> END * Math.pow(k / (count - 1.0), delay / 2));
    double[] fading = new double[side * side];
    Arrays.setAll(fading, node -> Math.exp(-3 * Math.hypot(node % side, node / side) / side));
    double[] values = new double[count * fading.length];
    for (int k = 0; k < count; k++) {
      double pulse = height * times[k] / delay * Math.exp(1 - times[k] / delay);
      for (int node = 0; node < fading.length; node++) {
        values[k * fading.length + node] =
            pulse * fading[node] + ramp * times[k] / END * (node % side) / side;
      }
    }
    return new History("u", Location.NODE, times, values);
  }
}

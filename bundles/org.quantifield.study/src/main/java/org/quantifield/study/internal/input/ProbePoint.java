package org.quantifield.study.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Locator;
import org.quantifield.mesh.internal.Probe;

/** A place at which results are reported as numbers. */
public record ProbePoint(double[] at, Setting setting) {
  private static final int MAX_PROBES = 1000;

  static List<ProbePoint> readAll(Setting settings) {
    List<ProbePoint> probes = new ArrayList<>();
    settings.asList().forEach(item -> probes.add(read(item)));
    if (probes.size() > MAX_PROBES) {
      throw settings.error(
          "there are over " + MAX_PROBES + " probes",
          "Read the fields from statistics.vtu instead.");
    }
    return probes;
  }

  static ProbePoint read(Setting item) {
    double[] at = item.asNumbers();
    if (!item.isList() || at.length < 1 || at.length > 3) {
      throw item.error(
          "a probe is a list of up to three coordinates",
          "Write each like [0.25, 0.5], with decimal points.");
    }
    return new ProbePoint(at, item);
  }

  /** Finds this probe in a mesh, or refuses it. */
  public Probe locate(Mesh mesh, Locator locator) {
    return locator
        .locateOnPart(at)
        .orElseThrow(
            () ->
                setting.error(
                    "the probe " + this + " is outside the mesh",
                    "Move it inside, with all its coordinates; the mesh spans "
                        + span(mesh)
                        + "."));
  }

  private static String span(Mesh mesh) {
    StringJoiner text = new StringJoiner(", ");
    for (int axis = 0; axis < 3; axis++) {
      int column = axis;
      DoubleSummaryStatistics range =
          IntStream.range(0, mesh.nodeCount())
              .mapToDouble(i -> mesh.coordinate(i, column))
              .summaryStatistics();
      text.add(
          "xyz".charAt(axis)
              + " from "
              + Numbers.rounded(range.getMin(), 6)
              + " to "
              + Numbers.rounded(range.getMax(), 6));
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return Arrays.stream(at).mapToObj(Numbers::exact).collect(Collectors.joining(", ", "(", ")"));
  }
}

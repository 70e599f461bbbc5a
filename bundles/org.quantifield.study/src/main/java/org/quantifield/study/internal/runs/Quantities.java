package org.quantifield.study.internal.runs;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.core.Setting;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Locator;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.ProbePoint;
import org.quantifield.study.internal.input.QuantityDefinition;

/** Turns the definition of a quantity into steps over the entries and the times of its output. */
final class Quantities {
  private Quantities() {}

  static Quantity of(QuantityDefinition definition, Output of, Geometry geometry) {
    Setting time = definition.time();
    if (time.isPresent() && !of.isHistory()) {
      throw time.error(
          of.name() + " is no history",
          "Give the output 'time: all', or the built-in solver the key time; or remove this key.");
    }
    return new Quantity(
        definition.name(),
        of,
        overSpace(definition, of.at(Timeline.NONE), geometry),
        overTime(time, of),
        time.isNumber() || time.asText("").equalsIgnoreCase("last"),
        definition.kind() == QuantityDefinition.Kind.MEAN
            || definition.kind() == QuantityDefinition.Kind.INTEGRAL);
  }

  private static Reducer overSpace(QuantityDefinition definition, Output of, Geometry geometry) {
    Regions regions = new Regions(geometry);
    Setting region = definition.setting().get("region");
    int[] inside = regions.entries(of, region);
    return switch (definition.kind()) {
      case NOTHING -> Reducer.keeping(inside);
      case MAX -> new Reducer(Reducer.Kind.MAX, inside, new double[0]);
      case MIN -> new Reducer(Reducer.Kind.MIN, inside, new double[0]);
      case AT -> Reducer.sum(interpolation(definition.at().orElseThrow(), of, geometry));
      case MEAN, INTEGRAL ->
          Reducer.sum(overRegion(definition, of, regions.integrationWeights(of, region), inside));
    };
  }

  private static double[] overRegion(
      QuantityDefinition definition, Output of, double[] weights, int[] inside) {
    boolean mean = definition.kind() == QuantityDefinition.Kind.MEAN;
    if (Arrays.stream(weights).sum() == 0) {
      if (!mean) {
        throw definition
            .setting()
            .get("space")
            .error(
                of.name() + " has no cells to integrate over here",
                "Use mean, which then counts all its values alike.");
      }
      Arrays.stream(inside).forEach(entry -> weights[entry] = 1);
    }
    return mean ? Dense.scaled(1 / Arrays.stream(weights).sum(), weights) : weights;
  }

  private static Reducer overTime(Setting time, Output of) {
    int[] all = IntStream.range(0, of.states()).toArray();
    if (!time.isPresent()) {
      return Reducer.keeping(all);
    }
    Timeline times = of.times();
    if (time.isNumber() && !times.covers(time.asNumber())) {
      throw time.error(
          "%s has %s, and nothing is extrapolated".formatted(of.name(), times),
          "Give a time among these.");
    }
    String word = time.isNumber() ? "" : time.asChoice(QuantityDefinition.TIME_WORDS);
    if (times.count() == 1 && (word.equals("mean") || word.equals("integral"))) {
      throw time.error(
          of.name() + " has only one time", "Give the output more times, or use last.");
    }
    return switch (word) {
      case "max" -> new Reducer(Reducer.Kind.MAX, all, new double[0]);
      case "min" -> new Reducer(Reducer.Kind.MIN, all, new double[0]);
      case "time-of-max" -> new Reducer(Reducer.Kind.PLACE_OF_MAX, all, times.times());
      case "time-of-min" -> new Reducer(Reducer.Kind.PLACE_OF_MIN, all, times.times());
      case "integral" -> Reducer.sum(times.weights());
      case "mean" -> Reducer.sum(Dense.scaled(1 / (times.last() - times.first()), times.weights()));
      default -> at(times.locate(time.isNumber() ? time.asNumber() : times.last()));
    };
  }

  private static Reducer at(Timeline.Position position) {
    double[] weights = new double[position.index() + 2];
    weights[position.index()] = 1 - position.weight();
    weights[position.index() + 1] = position.weight();
    return Reducer.sum(weights);
  }

  private static double[] interpolation(ProbePoint point, Output of, Geometry geometry) {
    if (of.location() == Location.GLOBAL) {
      throw point
          .setting()
          .error(of.name() + " does not lie on the mesh", "Use space in place of at.");
    }
    Mesh mesh = geometry.layout().mesh().orElseThrow();
    Probe found = point.locate(mesh, new Locator(mesh));
    Probe probe =
        (of.location() == Location.NODE
                ? geometry.restricted(of, found)
                : Optional.of(new Probe(found.cell(), new int[] {found.cell()}, new double[] {1}))
                    .filter(cell -> geometry.mask(of).isDefined(cell.cell())))
            .orElseThrow(
                () ->
                    point
                        .setting()
                        .error(
                            "the solver writes no value of " + of.name() + " here",
                            "Move the point, or have the solver write the field there."));
    double[] weights = new double[of.size()];
    IntStream.range(0, probe.nodes().length)
        .forEach(k -> weights[probe.nodes()[k]] += probe.weights()[k]);
    return weights;
  }
}

package org.quantifield.study.internal.runs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Locator;
import org.quantifield.mesh.internal.Mask;
import org.quantifield.mesh.internal.Measures;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.results.internal.Place;
import org.quantifield.results.internal.ResultMap;
import org.quantifield.simulation.internal.Layout;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.ScreeningOptions;
import org.quantifield.study.internal.input.Study;
import org.quantifield.surrogate.internal.Snapshots;

/**
 * The mesh of the results, with the study's probes in it and the weights of its norms. Thread-safe.
 */
public final class Geometry {
  /** The most entries of an output without a mesh that are reported one by one. */
  private static final int MAX_LISTED = 100;

  /** The most times at which a place is reported. A longer history is thinned evenly. */
  private static final int MAX_LISTED_TIMES = 1000;

  private final Study study;
  private final Layout layout;
  private final List<Probe> probes;
  private final Targets targets;
  private final Map<String, Mask> stateMasks = new HashMap<>();
  private final Map<Output, Mask> masks = new ConcurrentHashMap<>();
  private final Map<Output, double[]> weights = new ConcurrentHashMap<>();

  Geometry(Study study, Layout layout, List<Probe> probes) {
    this.study = study;
    this.layout = layout;
    this.probes = probes;
    layout.masks().forEach((output, mask) -> stateMasks.put(output.name(), mask));
    targets = Targets.of(study, this);
    for (Quantity quantity : targets.quantities()) {
      stateMasks.put(quantity.output().name(), quantity.mask());
    }
  }

  /** The same for other times. */
  Geometry with(Layout other) {
    return other.outputs().equals(layout.outputs()) ? this : new Geometry(study, other, probes);
  }

  /** Refuses a probe that is not in the mesh. */
  static List<Probe> locate(Study study, Optional<Mesh> mesh) {
    if (study.probes().isEmpty()) {
      return List.of();
    }
    if (mesh.isEmpty()) {
      throw study.settings().get("probes").error("the results have no mesh", "Remove the probes.");
    }
    Locator locator = new Locator(mesh.get());
    return study.probes().stream().map(probe -> probe.locate(mesh.get(), locator)).toList();
  }

  /** The mesh and the outputs. */
  public Layout layout() {
    return layout;
  }

  Study study() {
    return study;
  }

  /** The quantities and limits of the study on this mesh. */
  public Targets targets() {
    return targets;
  }

  /** The number of nodes; 0 without a mesh. */
  public int nodes() {
    return layout.mesh().map(mesh -> mesh.nodeCount()).orElse(0);
  }

  /**
   * Which entries of an output have a value. At the others the runs hold 0 and the weights are 0,
   * so the numerics need not know; whatever reduces a field or hands it out must.
   */
  public Mask mask(Output output) {
    Mask known = stateMasks.getOrDefault(output.name(), Mask.NONE);
    return known.undefinedCount() == 0
        ? Mask.NONE
        : masks.computeIfAbsent(output, key -> known.repeated(output.stateSize(), output.states()));
  }

  /** A map with NaN where its output has no value. */
  public ResultMap masked(ResultMap map) {
    Output output =
        targets.outputs().stream()
            .filter(known -> known.name().equals(map.name().output()))
            .findFirst()
            .orElseThrow();
    // A map may hold some of the times only.
    Output part =
        output.isHistory()
            ? output.window(0, Math.min(output.states(), map.values().length / output.stateSize()))
            : output;
    return new ResultMap(map.name(), map.location(), mask(part).hide(map.values()));
  }

  /**
   * A point of the mesh in terms of an output's defined entries; empty if it has no value there.
   */
  public Optional<Probe> restricted(Output output, Probe probe) {
    Mask mask = mask(output);
    return mask.undefinedCount() == 0
        ? Optional.of(probe)
        : probe.restrictedTo(mask::isDefined, layout.mesh().orElseThrow());
  }

  /** Whether an output has a value at one of its {@link #places}. */
  public boolean isDefinedAt(Output output, int place) {
    return mask(output).isDefined(stencil(output, place / listedStateCount(output)).nodes()[0]);
  }

  /** A finding for each output that has no value at any probe. Other outputs may need only some. */
  List<Finding> undefinedProbes() {
    return layout.masks().keySet().stream()
        .filter(
            output ->
                !probes.isEmpty()
                    && IntStream.range(0, probes.size())
                        .noneMatch(place -> isDefinedAt(output.at(Timeline.NONE), place)))
        .map(
            output ->
                Finding.of(
                    "probes-without-values",
                    output.name(),
                    "The solver wrote %s on part of the mesh only, and no probe lies there. Move a probe there, or write it everywhere.",
                    Names.quote(output.name())))
        .toList();
  }

  /**
   * How much each entry counts in a norm. A cloud of points has no volume, so all count alike. So
   * do the times of a history, which lie closest where most happens.
   */
  public double[] weights(Output output) {
    if (output.isHistory()) {
      double[] state = weights(output.at(Timeline.NONE));
      double[] all = new double[output.size()];
      Arrays.setAll(all, entry -> state[entry % state.length]);
      return all;
    }
    return weights.computeIfAbsent(
        output,
        key -> {
          double[] volumes = new double[output.size()];
          if (study.screening().weights() == ScreeningOptions.Weights.VOLUME
              && output.location() != Location.GLOBAL) {
            Mesh mesh = layout.mesh().orElseThrow();
            volumes =
                output.location() == Location.NODE
                    ? Measures.nodeVolumes(mesh)
                    : Measures.cellVolumes(mesh);
          }
          if (!(Arrays.stream(mask(output).filled(volumes, 0)).sum() > 0)) {
            Arrays.fill(volumes, 1);
          }
          return mask(output).filled(volumes, 0);
        });
  }

  /**
   * Where an output is reported: at the probes, or entry by entry if it has no mesh. Each place of
   * a history comes with all its times before the next.
   */
  public List<Place> places(Output output) {
    return overTime(
        output,
        IntStream.range(0, placeCount(output))
            .mapToObj(
                k ->
                    output.location() != Location.GLOBAL
                        ? new Place(study.probes().get(k).at(), k)
                        : output.stateSize() == 1 ? Place.SCALAR : Place.entry(k))
            .toList());
  }

  private int placeCount(Output output) {
    return output.location() != Location.GLOBAL
        ? probes.size()
        : Math.min(
            output.stateSize(), Math.min(MAX_LISTED, MAX_LISTED_TIMES / listedStateCount(output)));
  }

  private static int listedStateCount(Output output) {
    return Math.min(MAX_LISTED_TIMES, output.states());
  }

  private static IntStream listedStates(Output output) {
    int count = listedStateCount(output);
    return IntStream.range(0, count)
        .map(k -> (int) ((long) k * (output.states() - 1) / Math.max(1, count - 1)));
  }

  /** Each of some places at each time that an output is reported at. */
  public static List<Place> overTime(Output output, List<Place> places) {
    return !output.isHistory()
        ? places
        : places.stream()
            .flatMap(place -> listedStates(output).mapToObj(k -> place.at(output.times().get(k))))
            .toList();
  }

  /** The same for what interpolates at each place. */
  public static List<Probe> stencilsOverTime(Output output, List<Probe> stencils) {
    return stencils.stream()
        .flatMap(
            stencil ->
                listedStates(output)
                    .mapToObj(
                        k ->
                            new Probe(
                                stencil.cell(),
                                Arrays.stream(stencil.nodes())
                                    .map(entry -> k * output.stateSize() + entry)
                                    .toArray(),
                                stencil.weights())))
        .toList();
  }

  /** What interpolates an output at each of its {@link #places}. */
  public List<Probe> stencils(Output output) {
    return stencilsOverTime(
        output, IntStream.range(0, placeCount(output)).mapToObj(k -> stencil(output, k)).toList());
  }

  /** The runs at the {@link #places} of an output. */
  public Snapshots atPlaces(Output output, Snapshots snapshots) {
    return interpolated(snapshots, stencils(output));
  }

  /** The runs at some points between their entries. */
  public static Snapshots interpolated(Snapshots snapshots, List<Probe> stencils) {
    int[] entries = entries(stencils);
    Snapshots few = snapshots.at(entries);
    List<Probe> within = within(entries, stencils);
    return Snapshots.of(
        IntStream.range(0, few.count())
            .mapToObj(few::read)
            .map(
                values ->
                    within.stream().mapToDouble(stencil -> stencil.interpolate(values)).toArray())
            .toArray(double[][]::new));
  }

  /** The entries that some stencils draw on, in rising order. */
  public static int[] entries(List<Probe> stencils) {
    return stencils.stream()
        .flatMapToInt(stencil -> Arrays.stream(stencil.nodes()))
        .sorted()
        .distinct()
        .toArray();
  }

  /** The same stencils for an array that holds only their {@link #entries}. */
  public static List<Probe> within(int[] entries, List<Probe> stencils) {
    return stencils.stream()
        .map(
            stencil ->
                new Probe(
                    stencil.cell(),
                    Arrays.stream(stencil.nodes())
                        .map(entry -> Arrays.binarySearch(entries, entry))
                        .toArray(),
                    stencil.weights()))
        .toList();
  }

  /** The stencil of one entry. */
  public static Probe stencil(int entry) {
    return new Probe(entry, new int[] {entry}, new double[] {1});
  }

  /** A whole output at its {@link #places}; nothing for an empty one. */
  public double[] atPlaces(Output output, double[] values) {
    return values.length == 0
        ? values
        : stencils(output).stream().mapToDouble(stencil -> stencil.interpolate(values)).toArray();
  }

  /** A place without a value reads one masked entry, and so behaves as that entry does. */
  private Probe stencil(Output output, int place) {
    if (output.location() == Location.NODE) {
      Probe probe = probes.get(place);
      return restricted(output, probe)
          .orElseGet(
              () ->
                  new Probe(
                      probe.cell(),
                      Arrays.stream(probe.nodes())
                          .filter(node -> !mask(output).isDefined(node))
                          .limit(1)
                          .toArray(),
                      new double[] {1}));
    }
    return stencil(output.location() == Location.CELL ? probes.get(place).cell() : place);
  }
}

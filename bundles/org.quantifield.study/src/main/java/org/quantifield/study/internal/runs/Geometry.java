package org.quantifield.study.internal.runs;

import java.util.Arrays;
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

  private final Study study;
  private final Layout layout;
  private final List<Probe> probes;
  private final Targets targets;
  private final Map<Output, double[]> weights = new ConcurrentHashMap<>();

  Geometry(Study study, Layout layout, List<Probe> probes) {
    this.study = study;
    this.layout = layout;
    this.probes = probes;
    targets = Targets.of(study, this);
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
    return layout.masks().getOrDefault(output, Mask.NONE);
  }

  /** A map with NaN where its output has no value. */
  public ResultMap masked(ResultMap map) {
    Output output =
        targets.outputs().stream()
            .filter(known -> known.name().equals(map.name().output()))
            .findFirst()
            .orElseThrow();
    return new ResultMap(map.name(), map.location(), mask(output).hide(map.values()));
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
    return mask(output).isDefined(stencil(output, place).nodes()[0]);
  }

  /** A finding for each output that has no value at any probe. Other outputs may need only some. */
  List<Finding> undefinedProbes() {
    return layout.masks().keySet().stream()
        .filter(
            output ->
                !probes.isEmpty()
                    && IntStream.range(0, probes.size())
                        .noneMatch(place -> isDefinedAt(output, place)))
        .map(
            output ->
                Finding.of(
                    "probes-without-values",
                    output.name(),
                    "The solver wrote %s on part of the mesh only, and no probe lies there. Move a probe there, or write it everywhere.",
                    Names.quote(output.name())))
        .toList();
  }

  /** How much each entry counts in a norm. A cloud of points has no volume, so all count alike. */
  public double[] weights(Output output) {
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

  /** Where an output is reported: at the probes, or entry by entry if it has no mesh. */
  public List<Place> places(Output output) {
    if (output.location() == Location.GLOBAL) {
      return IntStream.range(0, Math.min(MAX_LISTED, output.size()))
          .mapToObj(i -> output.size() == 1 ? Place.SCALAR : Place.entry(i))
          .toList();
    }
    return IntStream.range(0, probes.size())
        .mapToObj(k -> new Place(study.probes().get(k).at(), k))
        .toList();
  }

  /** The runs at the {@link #places} of an output. */
  public Snapshots atPlaces(Output output, Snapshots snapshots) {
    double[][] rows = new double[snapshots.count()][places(output).size()];
    double[] one = new double[1];
    for (int run = 0; run < rows.length; run++) {
      for (int k = 0; k < rows[run].length; k++) {
        Probe probe = stencil(output, k);
        for (int i = 0; i < probe.nodes().length; i++) {
          snapshots.read(run, probe.nodes()[i], 1, one);
          rows[run][k] += probe.weights()[i] * one[0];
        }
      }
    }
    return Snapshots.of(rows);
  }

  /** A whole output at its {@link #places}; nothing for an empty one. */
  public double[] atPlaces(Output output, double[] values) {
    return IntStream.range(0, values.length == 0 ? 0 : places(output).size())
        .mapToDouble(k -> stencil(output, k).interpolate(values))
        .toArray();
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
    int entry = output.location() == Location.CELL ? probes.get(place).cell() : place;
    return new Probe(entry, new int[] {entry}, new double[] {1});
  }
}

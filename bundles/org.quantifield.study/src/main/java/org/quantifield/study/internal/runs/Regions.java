package org.quantifield.study.internal.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Bounds;
import org.quantifield.mesh.internal.Measures;
import org.quantifield.results.internal.Spot;
import org.quantifield.simulation.internal.KnownStructure;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Study;

/** The named groups of the results' mesh, in terms of an output's entries. */
public record Regions(Geometry geometry) {
  /** The mesh of the results, and then that of the simulator's boundaries. */
  private static List<Mesh> meshes(Study study, Optional<Mesh> mesh) {
    return Stream.concat(
            mesh.stream(),
            study.simulator() instanceof KnownStructure known
                ? Stream.of(known.boundaries())
                : Stream.empty())
        .toList();
  }

  /** The name of a group as the mesh spells it; empty if the setting is absent. */
  static String name(Setting region, Study study, Optional<Mesh> mesh) {
    if (!region.isPresent()) {
      return "";
    }
    List<String> groups =
        meshes(study, mesh).stream().flatMap(part -> part.groups().stream()).toList();
    return Names.find(region.asText(), groups)
        .orElseThrow(
            () ->
                region.error(
                    "the results have no region " + Names.quote(region.asText()),
                    groups.isEmpty()
                        ? "They hold no named groups of cells. Remove the key, or have the solver write its groups."
                        : Names.suggest(region.asText(), groups)));
  }

  /** The same on this mesh. */
  String name(Setting region) {
    return name(region, geometry.study(), geometry.layout().mesh());
  }

  /** Some cells of a mesh that has the nodes of the results. */
  private record Cells(Mesh mesh, int[] cells, Location location) {
    IntStream entries(int cell) {
      return location == Location.CELL
          ? IntStream.of(cell)
          : IntStream.range(0, mesh.size(cell)).map(k -> mesh.node(cell, k));
    }
  }

  private Mesh mesh() {
    return geometry.layout().mesh().orElseThrow();
  }

  private Cells cells(Output output, Setting region) {
    if (output.location() == Location.GLOBAL) {
      throw region.error(
          output.name() + " does not lie on the mesh, so it has no regions", "Remove the key.");
    }
    if (!region.isPresent()) {
      return new Cells(mesh(), IntStream.range(0, mesh().cellCount()).toArray(), output.location());
    }
    String name = name(region);
    Mesh owner =
        meshes(geometry.study(), geometry.layout().mesh()).stream()
            .filter(part -> part.groups().contains(name))
            .findFirst()
            .orElseThrow();
    return new Cells(
        owner, Arrays.stream(owner.group(name)).distinct().toArray(), output.location());
  }

  /**
   * The entries that have a value in a region, or anywhere if the setting is absent. There is at
   * least one.
   */
  int[] entries(Output output, Setting region) {
    BitSet inside = new BitSet();
    if (!region.isPresent()) {
      inside.set(0, output.size());
    } else {
      Cells group = cells(output, region);
      Arrays.stream(group.cells).flatMap(group::entries).forEach(inside::set);
    }
    int[] entries = inside.stream().filter(geometry.mask(output)::isDefined).toArray();
    if (entries.length == 0) {
      throw region.error(
          "the solver writes no value of " + output.name() + " in this region",
          "Choose another region, or have the solver write the field there.");
    }
    return entries;
  }

  /**
   * The factor of each entry in the integral over a region. Its cells of the highest dimension
   * count, if they have all their values. All factors are 0 for an output without such cells.
   */
  double[] integrationWeights(Output output, Setting region) {
    double[] weights = new double[output.size()];
    if (output.location() == Location.GLOBAL) {
      return weights;
    }
    Cells group = cells(output, region);
    int[] cells =
        Arrays.stream(group.cells)
            .filter(cell -> group.entries(cell).allMatch(geometry.mask(output)::isDefined))
            .toArray();
    int dimension =
        Arrays.stream(cells).map(cell -> group.mesh.type(cell).dimension()).max().orElse(0);
    for (int cell : cells) {
      if (dimension > 0 && group.mesh.type(cell).dimension() == dimension) {
        Measures.integrateShapes(
            group.mesh,
            cell,
            (node, integral) ->
                weights[output.location() == Location.CELL ? cell : node] += integral);
      }
    }
    return weights;
  }

  /**
   * Where an entry lies: at its node, in the middle of its cell, or at its index in a list; and
   * when.
   */
  public Spot spot(Output output, int entry) {
    int inState = entry % output.stateSize();
    double time = output.isHistory() ? output.times().get(entry / output.stateSize()) : Double.NaN;
    if (output.location() == Location.GLOBAL) {
      return new Spot(new double[0], output.stateSize() == 1 ? -1 : inState, "", time);
    }
    Bounds box = Bounds.of(mesh(), IntStream.range(0, mesh().nodeCount()).toArray());
    return Spot.within(box, position(output, inState), regionOf(output, inState), time);
  }

  /** The coordinates of an entry of a field on the mesh. */
  public double[] position(Output output, int entry) {
    int[] nodes =
        output.location() == Location.NODE
            ? new int[] {entry}
            : IntStream.range(0, mesh().size(entry)).map(k -> mesh().node(entry, k)).toArray();
    return IntStream.range(0, 3)
        .mapToDouble(
            axis ->
                Arrays.stream(nodes)
                    .mapToDouble(node -> mesh().coordinate(node, axis))
                    .average()
                    .orElseThrow())
        .toArray();
  }

  /** The group of the highest dimension with most cells at an entry; of two such, the smaller. */
  private String regionOf(Output output, int entry) {
    record Candidate(String name, int dimension, int touching, int size) {}
    List<Candidate> candidates = new ArrayList<>();
    for (String name : mesh().groups()) {
      int[] cells = mesh().group(name);
      int[] touching =
          Arrays.stream(cells)
              .filter(
                  cell -> output.location() == Location.CELL ? cell == entry : hasNode(cell, entry))
              .toArray();
      if (touching.length > 0) {
        candidates.add(
            new Candidate(
                name, mesh().type(touching[0]).dimension(), touching.length, cells.length));
      }
    }
    return candidates.stream()
        .max(
            Comparator.comparingInt(Candidate::dimension)
                .thenComparingInt(Candidate::touching)
                .thenComparingInt(candidate -> -candidate.size()))
        .map(Candidate::name)
        .orElse("");
  }

  private boolean hasNode(int cell, int node) {
    Mesh mesh = mesh();
    for (int k = 0; k < mesh.size(cell); k++) {
      if (mesh.node(cell, k) == node) {
        return true;
      }
    }
    return false;
  }
}

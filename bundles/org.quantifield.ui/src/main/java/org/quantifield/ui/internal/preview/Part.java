package org.quantifield.ui.internal.preview;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.FileStamp;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.mesh.Mesh;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.internal.KnownStructure;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.starter.MeshGroup;

/**
 * A study's mesh with its groups, ready to draw.
 *
 * @param source changes whenever the mesh does
 * @param overlaps whether any cell lies in two regions
 * @param diagonal of the mesh's box
 */
public record Part(
    String source, Surface surface, List<MeshGroup> groups, double diagonal, boolean overlaps) {
  /**
   * The mesh of a study. A mesh file is read even if the study has a fault, since the forms that
   * mend the fault need its groups.
   *
   * @param known is used again if it still holds
   */
  public static Optional<Part> of(Setting root, Optional<Study> study, Optional<Part> known) {
    try {
      Setting mesh = root.get("simulator").get("mesh");
      Setting file = mesh.isMap() ? mesh.get("file") : mesh;
      if (file.isPresent()) {
        Path path = file.asExistingPath();
        String source = path + " " + FileStamp.of(path).text();
        return known
            .filter(part -> part.source.equals(source))
            .or(() -> ResultFiles.read(path).mesh().map(read -> of(source, read, List.of())));
      }
      if (study.isEmpty()) {
        return known.filter(part -> part.source.equals(YamlWords.of(mesh)));
      }
      Simulator simulator = study.get().simulator();
      String source = mesh.isPresent() ? YamlWords.of(mesh) : simulator.definition();
      List<Mesh> boundaries =
          simulator instanceof KnownStructure structure
              ? List.of(structure.boundaries())
              : List.of();
      return known
          .filter(part -> part.source.equals(source))
          .or(() -> simulator.mesh().map(given -> of(source, given, boundaries)));
    } catch (InputException e) {
      return Optional.empty(); // The check reports it.
    }
  }

  private static Part of(String source, Mesh mesh, List<Mesh> boundaries) {
    double[] sides = new double[3];
    for (int axis : new int[] {0, 1, 2}) {
      DoubleSummaryStatistics span =
          IntStream.range(0, mesh.nodeCount())
              .mapToDouble(node -> mesh.coordinate(node, axis))
              .summaryStatistics();
      sides[axis] = span.getMax() - span.getMin();
    }
    List<MeshGroup> groups =
        Stream.concat(Stream.of(mesh), boundaries.stream())
            .flatMap(piece -> MeshGroup.of(piece).stream())
            .toList();
    int[] inRegions =
        groups.stream()
            .filter(group -> group.dimension() == mesh.dimension())
            .flatMapToInt(group -> Arrays.stream(group.cells()))
            .toArray();
    BitSet distinct = new BitSet();
    Arrays.stream(inRegions).forEach(distinct::set);
    return new Part(
        source,
        Surface.of(mesh),
        groups,
        Dense.norm(sides),
        distinct.cardinality() < inRegions.length);
  }

  /** The names of all groups. */
  public List<String> names() {
    return groups.stream().map(MeshGroup::name).distinct().toList();
  }

  /** The groups that have the mesh's own dimension, or else those that lie below it. */
  public List<MeshGroup> groups(boolean regions) {
    return groups.stream()
        .filter(group -> regions == (group.dimension() == surface.mesh().dimension()))
        .toList();
  }

  /** The group that a name stands for among some, in any letter case. */
  public static Optional<MeshGroup> find(String name, List<MeshGroup> groups) {
    return Names.find(name, groups.stream().map(MeshGroup::name).toList())
        .flatMap(spelt -> groups.stream().filter(group -> group.name().equals(spelt)).findFirst());
  }
}

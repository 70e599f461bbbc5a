package org.quantifield.study.internal.starter;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.mesh.Mesh;
import org.quantifield.study.internal.input.MadeUp;

/** Writes a study of heat conduction on a mesh, with its groups as regions and boundaries. */
public final class MeshStudy {
  private MeshStudy() {}

  /** Writes the study, with every number marked as made up, and returns its file. */
  public static Path write(NewStudy study, Path file) {
    Mesh mesh =
        ResultFiles.read(file)
            .mesh()
            .orElseThrow(
                () ->
                    new InputException(
                        Origin.of(file), "this file holds no mesh", "Choose a Gmsh or VTK file."));
    List<String> boundaries = boundaries(mesh);
    if (boundaries.isEmpty()) {
      throw new InputException(
          Origin.of(file),
          "the mesh has no named boundary, so no heat could leave it",
          "Define physical groups in the mesher: curves in 2-D, or surfaces in 3-D.");
    }
    StringBuilder parameters = new StringBuilder("parameters:\n");
    StringBuilder text = new StringBuilder("simulator:\n  type: fem\n");
    text.append("  mesh: {file: %s}\n  regions:\n".formatted(study.reference(file)));
    List<String> names = new ArrayList<>();
    for (String region : regions(mesh)) {
      String name = NewStudy.unused(NewStudy.identifier("k_" + region), names);
      names.add(name);
      parameters.append("  " + name + ": {range: [0.8, 1.2]}" + MadeUp.comment("range") + "\n");
      text.append("    " + YamlWords.text(region) + ": {conductivity: " + name + ", source: 1}");
      text.append(MadeUp.comment("source") + "\n");
    }
    text.append("  boundaries:\n");
    for (String boundary : boundaries) {
      String key = boundary.equals(boundaries.get(0)) ? "value" : "flux";
      text.append("    " + YamlWords.text(boundary) + ": {" + key + ": 0}");
      text.append(MadeUp.comment(key) + "\n");
    }
    return study.write(parameters.append(text));
  }

  /** Those groups that are one dimension below the mesh. */
  private static List<String> boundaries(Mesh mesh) {
    return MeshGroup.of(mesh).stream()
        .filter(group -> group.dimension() == mesh.dimension() - 1)
        .map(MeshGroup::name)
        .toList();
  }

  /**
   * Groups that share no cell, and {@code default} for what they leave. Where groups overlap, as a
   * deck's set of all elements does with its parts, the smaller ones are taken.
   */
  private static List<String> regions(Mesh mesh) {
    List<MeshGroup> solids =
        MeshGroup.of(mesh).stream().filter(group -> group.dimension() == mesh.dimension()).toList();
    BitSet covered = new BitSet();
    Set<String> taken = new HashSet<>();
    for (MeshGroup group :
        solids.stream().sorted(Comparator.comparingInt(solid -> solid.cells().length)).toList()) {
      if (Arrays.stream(group.cells()).noneMatch(covered::get)) {
        Arrays.stream(group.cells()).forEach(covered::set);
        taken.add(group.name());
      }
    }
    boolean leavesCells =
        IntStream.range(0, mesh.cellCount())
            .anyMatch(
                cell -> !covered.get(cell) && mesh.type(cell).dimension() == mesh.dimension());
    return Stream.concat(
            solids.stream().map(MeshGroup::name).filter(taken::contains),
            leavesCells ? Stream.of("default") : Stream.empty())
        .toList();
  }
}

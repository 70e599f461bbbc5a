package org.quantifield.openfoam.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Frame;
import org.quantifield.formats.internal.io.Blocks;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.Latest;
import org.quantifield.formats.internal.io.SteppedFormat;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;

/** An OpenFOAM case, named by its folder or by a {@code .foam} file in it. Each time is a step. */
public final class CaseFormat extends SteppedFormat {
  /** One time of a case. The name is empty for a case that has only a mesh. */
  private record CaseTime(CaseFolder folder, List<String> regions, double time, String name) {
    List<String> fields(String region) {
      return name.isEmpty() ? List.of() : folder.fields(name, region);
    }

    String path(String region, String field) {
      return name + "/" + region + "/" + field;
    }
  }

  /**
   * A time that the processors have is read from them, since a reconstruction may leave fields out.
   */
  private static List<CaseTime> instants(Path file) {
    Path root = Files.isDirectory(file) ? file : file.resolveSibling("");
    CaseFolder whole = CaseFolder.of(List.of(root));
    Map<Double, CaseTime> instants = new TreeMap<>();
    for (CaseFolder folder :
        Stream.concat(Stream.of(whole), CaseFolder.decomposed(root).stream()).toList()) {
      List<String> regions = folder.regions();
      folder
          .times()
          .forEach((time, name) -> instants.put(time, new CaseTime(folder, regions, time, name)));
    }
    return instants.isEmpty()
        ? List.of(new CaseTime(whole, whole.regions(), 0, ""))
        : List.copyOf(instants.values());
  }

  @Override
  protected List<Frame> steps(Path file) {
    Map<String, Latest<CaseMesh>> meshes = new HashMap<>();
    return instants(file).stream()
        .map(instant -> Frame.at(instant.time, () -> read(instant, meshes)))
        .toList();
  }

  private static FileContent read(CaseTime instant, Map<String, Latest<CaseMesh>> meshes)
      throws IOException {
    List<Blocks.Block> regions = new ArrayList<>();
    for (String region : instant.regions) {
      Map<String, String> files = instant.folder.meshFiles(instant.time, region);
      CaseMesh mesh =
          meshes
              .computeIfAbsent(region, key -> new Latest<>())
              .get(List.of(instant.folder.roots(), files), () -> instant.folder.mesh(files));
      Map<Field, List<String>> fields = new LinkedHashMap<>();
      for (String name : instant.fields(region)) {
        FieldFile.read(name, instant.folder.open(instant.path(region, name)), mesh, fields);
      }
      regions.add(
          new Blocks.Block(
              List.of(region),
              FileContent.of(new Dataset(Optional.of(mesh.mesh()), List.copyOf(fields.keySet())))
                  .withLabels(fields)));
    }
    if (instant.regions.equals(List.of(""))) {
      return regions.get(0).content();
    }
    List<FoamInput> faces =
        instant.regions.stream()
            .flatMap(
                region ->
                    instant
                        .folder
                        .open(instant.folder.meshFiles(instant.time, region).get("faces"))
                        .stream())
            .toList();
    FileCursor budget = faces.get(0).source;
    faces.forEach(piece -> budget.include(piece.source));
    return Blocks.join(regions, budget);
  }

  @Override
  public List<Path> companions(Path file) {
    Set<Path> files = new LinkedHashSet<>();
    for (CaseTime instant : instants(file)) {
      for (String region : instant.regions) {
        Stream.concat(
                instant.folder.meshFiles(instant.time, region).values().stream(),
                instant.fields(region).stream().map(name -> instant.path(region, name)))
            .flatMap(
                name ->
                    instant.folder.roots().stream()
                        .flatMap(root -> FoamInput.find(root.resolve(name)).stream()))
            .forEach(files::add);
      }
    }
    return List.copyOf(files);
  }
}

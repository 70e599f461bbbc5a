package org.quantifield.openfoam.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Folders;

/**
 * Where the times, meshes and fields of a case lie.
 *
 * @param roots the case's folder, or those of its processors in order
 * @param times the name of each time's folder
 * @param meshTimes those of the times that have a mesh of their own, or a part of one
 */
record CaseFolder(
    List<Path> roots, NavigableMap<Double, String> times, NavigableMap<Double, String> meshTimes) {
  private static final Pattern PROCESSOR =
      Pattern.compile("processor(\\d{1,9})|processors(\\d{1,9})(?:_(\\d{1,9})-\\d+)?");
  private static final Pattern TIME = Pattern.compile("-?\\d+(\\.\\d*)?([eE][-+]?\\d{1,2})?");

  /** Copies that people and editors leave beside a field. */
  private static final Pattern SPARE =
      Pattern.compile("\\..*|.*(~|\\.(orig|org|bak|old|save|template|tmpl|tpl))");

  private static final List<String> REQUIRED = PolyMesh.FILES.subList(0, 5);

  static CaseFolder of(List<Path> roots) {
    NavigableMap<Double, String> times = new TreeMap<>();
    for (Path entry : Folders.list(roots.get(0), "*")) {
      String name = String.valueOf(entry.getFileName());
      if (TIME.matcher(name).matches() && Files.isDirectory(entry)) {
        times.putIfAbsent(Double.parseDouble(name) + 0.0, name);
      }
    }
    NavigableMap<Double, String> meshTimes = new TreeMap<>(times);
    meshTimes
        .values()
        .removeIf(
            name ->
                Folders.list(roots.get(0).resolve(name), "*").stream()
                    .noneMatch(
                        entry ->
                            entry.endsWith("polyMesh") || Files.exists(entry.resolve("polyMesh"))));
    return new CaseFolder(roots, times, meshTimes);
  }

  /** The processors' folders of a case, one for each or collated; empty if it is not decomposed. */
  static Optional<CaseFolder> decomposed(Path folder) {
    Map<String, TreeMap<Integer, Path>> layouts = new TreeMap<>();
    for (Path entry : Folders.list(folder, "processor*")) {
      Matcher name = PROCESSOR.matcher(String.valueOf(entry.getFileName()));
      if (name.matches() && Files.isDirectory(entry)) {
        String rank = Objects.toString(name.group(1), Objects.toString(name.group(3), "0"));
        layouts
            .computeIfAbsent(Objects.toString(name.group(2), ""), key -> new TreeMap<>())
            .put(Integer.parseInt(rank), entry);
      }
    }
    if (layouts.containsKey("") && layouts.get("").lastKey() >= layouts.get("").size()) {
      throw new InputException(
          Origin.of(folder),
          "some of the folders processor0 to processor"
              + layouts.get("").lastKey()
              + " are missing",
          "Copy them all, or run reconstructPar.");
    }
    return layouts.values().stream()
        .map(ranks -> of(List.copyOf(ranks.values())))
        .filter(layout -> !layout.times.isEmpty())
        .max(Comparator.comparingDouble(layout -> layout.times.lastKey()));
  }

  /**
   * The regions of a case that has several, such as a fluid and a solid; else one without a name.
   */
  List<String> regions() {
    Path constant = roots.get(0).resolve("constant");
    List<String> named =
        Folders.list(constant, "*").stream()
            .filter(entry -> Files.isDirectory(entry.resolve("polyMesh")))
            .map(entry -> String.valueOf(entry.getFileName()))
            .sorted()
            .toList();
    boolean hasFields =
        times.values().stream()
            .anyMatch(
                time ->
                    named.stream()
                        .anyMatch(
                            region ->
                                Files.isDirectory(roots.get(0).resolve(time).resolve(region))));
    // splitMeshRegions leaves the whole mesh behind, and a file cellToRegion.
    boolean split =
        !Files.isDirectory(constant.resolve("polyMesh"))
            || hasFields
                && (FoamInput.find(constant.resolve("cellToRegion")).isPresent()
                    || fields(times.get(times.lastKey()), "").isEmpty());
    return split && !named.isEmpty() ? named : List.of("");
  }

  /**
   * Where each file of a region's mesh lies at a time, relative to a root. A moving mesh has its
   * points in each time's folder.
   */
  Map<String, String> meshFiles(double time, String region) {
    List<String> instances =
        Stream.concat(
                meshTimes.headMap(time, true).descendingMap().values().stream(),
                Stream.of("constant"))
            .toList();
    String inside = (region.isEmpty() ? "" : "/" + region) + "/polyMesh/";
    String topology =
        latest(instances, inside + "faces")
            .orElseThrow(
                () ->
                    new InputException(
                        Origin.of(roots.get(0)),
                        "the case has no mesh: constant" + inside + "faces is missing",
                        "Run blockMesh or another mesher first."));
    Map<String, String> files = new LinkedHashMap<>();
    for (String name : PolyMesh.FILES) {
      String file =
          (name.equals("points") ? latest(instances, inside + name).orElse(topology) : topology)
              + inside
              + name;
      if (REQUIRED.contains(name)
          || roots.stream().allMatch(root -> FoamInput.find(root.resolve(file)).isPresent())) {
        files.put(name, file);
      }
    }
    return files;
  }

  private Optional<String> latest(List<String> instances, String file) {
    return instances.stream()
        .filter(instance -> FoamInput.find(roots.get(0).resolve(instance + file)).isPresent())
        .findFirst();
  }

  /** The names of the files that may be fields. */
  List<String> fields(String time, String region) {
    return Folders.list(roots.get(0).resolve(time).resolve(region), "*").stream()
        .filter(Files::isRegularFile)
        .map(file -> String.valueOf(file.getFileName()).replaceFirst("\\.gz$", ""))
        .filter(name -> !SPARE.matcher(name).matches())
        .sorted()
        .distinct()
        .toList();
  }

  /** Opens a file in every piece. */
  List<FoamInput> open(String file) {
    return roots.stream().flatMap(root -> FoamInput.open(root.resolve(file)).stream()).toList();
  }

  /** Reads a mesh from its {@link #meshFiles}. */
  CaseMesh mesh(Map<String, String> files) {
    Map<String, List<FoamInput>> opened = new HashMap<>();
    files.forEach((name, file) -> opened.put(name, open(file)));
    int count = opened.get("faces").size();
    List<PolyMesh> parts = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Map<String, FoamInput> piece = new HashMap<>();
      for (String name : opened.keySet()) {
        if (opened.get(name).size() != count) {
          throw opened
              .get(name)
              .get(0)
              .source
              .error("the file does not have " + count + " pieces, as the faces do");
        }
        piece.put(name, opened.get(name).get(k));
      }
      parts.add(new PolyMesh(piece));
    }
    return new CaseMesh(parts);
  }
}

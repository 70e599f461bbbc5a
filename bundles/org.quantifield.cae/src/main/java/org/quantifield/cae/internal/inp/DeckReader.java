package org.quantifield.cae.internal.inp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.quantifield.core.internal.Names;

/** Reads the keywords that make up the mesh, and passes over all others. */
final class DeckReader {
  /** These make or move nodes and elements, so the mesh would be wrong without them. */
  private static final Set<String> GENERATORS =
      Set.of("NGEN", "NFILL", "NCOPY", "NMAP", "ELGEN", "ELCOPY");

  private final DeckLines lines;
  private final DeckScope model = new DeckScope("");
  private final Map<String, DeckScope> parts = new HashMap<>();

  /** The model outside all instances, and then each instance, by their folded names. */
  private final Map<String, DeckScope> instances = new LinkedHashMap<>(Map.of("", model));

  private DeckScope scope = model;

  /** The origin and the axes that {@code *SYSTEM} has set for the nodes that follow. */
  private double[][] system = {};

  private DeckReader(DeckLines lines) {
    this.lines = lines;
  }

  static Map<String, DeckScope> read(DeckLines lines) {
    DeckReader reader = new DeckReader(lines);
    for (Optional<DeckLines.Keyword> next = lines.nextKeyword();
        next.isPresent();
        next = lines.nextKeyword()) {
      reader.read(next.get());
    }
    return reader.instances;
  }

  private void read(DeckLines.Keyword keyword) {
    if (GENERATORS.contains(keyword.name())) {
      throw lines
          .source()
          .error(
              "*" + keyword.name() + " is not supported",
              "Import the deck into a preprocessor and write it again, so that it lists each node and element.");
    }
    if (keyword.has("INPUT") && keyword.name().matches("NODE|ELEMENT")) {
      lines.include(keyword.get("INPUT"));
    }
    switch (keyword.name()) {
      case "PART" ->
          scope = parts.computeIfAbsent(DeckLines.folded(keyword.get("NAME")), DeckScope::new);
      case "INSTANCE" -> readInstance(keyword);
      case "ENDPART", "ENDINSTANCE" -> {
        scope = model;
        system = new double[0][];
      }
      case "SYSTEM" -> readSystem();
      case "NODE" -> readNodes(keyword);
      case "ELEMENT" -> readElements(keyword);
      case "NSET" -> readSet(keyword, DeckScope.Kind.NODES);
      case "ELSET" -> readSet(keyword, DeckScope.Kind.ELEMENTS);
      case "SURFACE" -> readSurface(keyword);
      default -> {
        if (keyword.name().endsWith("SECTION") && keyword.has("MATERIAL")) {
          find(DeckScope.Kind.ELEMENTS, keyword.get("ELSET"), "")
              .ifPresent(
                  runs ->
                      scope
                          .set(DeckScope.Kind.MATERIAL, keyword.get("MATERIAL"), false)
                          .runs()
                          .addAll(runs));
        }
      }
    }
  }

  private void readInstance(DeckLines.Keyword keyword) {
    String part = DeckLines.folded(keyword.get("PART"));
    String name = DeckLines.folded(keyword.get("NAME"));
    if (!parts.containsKey(part) || instances.containsKey(name)) {
      throw lines
          .source()
          .error("the instance has no name of its own, or no part that the deck defines");
    }
    scope = parts.get(part).instance(keyword.get("NAME"), lines.main);
    instances.put(name, scope);
    if (lines.hasData()) {
      System.arraycopy(numbers(lines.data(), 0, 3), 0, scope.placement, 0, 3);
    }
    if (lines.hasData()) {
      System.arraycopy(numbers(lines.data(), 0, 7), 0, scope.placement, 3, 7);
    }
  }

  /** So many numbers of a line; those left out are zero. */
  private double[] numbers(List<String> cells, int from, int count) {
    double[] numbers = new double[count];
    for (int i = 0; i < count && from + i < cells.size(); i++) {
      numbers[i] = cells.get(from + i).isEmpty() ? 0 : lines.source().number(cells.get(from + i));
    }
    return numbers;
  }

  /** An origin, a point on the new x axis, and a point in the new plane of x and y. */
  private void readSystem() {
    system = new double[0][];
    if (lines.hasData()) {
      List<String> first = lines.data();
      double[] origin = numbers(first, 0, 3);
      double[] x = first.size() > 3 ? minus(numbers(first, 3, 3), origin) : new double[] {1, 0, 0};
      double[] z =
          lines.hasData()
              ? cross(x, minus(numbers(lines.data(), 0, 3), origin))
              : new double[] {0, 0, 1};
      double[] y = cross(z, x);
      system = new double[][] {origin, unit(cross(y, z)), unit(y), unit(z)};
    }
  }

  private static double[] minus(double[] a, double[] b) {
    return IntStream.range(0, 3).mapToDouble(i -> a[i] - b[i]).toArray();
  }

  private static double[] cross(double[] a, double[] b) {
    return IntStream.range(0, 3)
        .mapToDouble(i -> a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3])
        .toArray();
  }

  private static double[] unit(double[] a) {
    return Arrays.stream(a).map(x -> x / Math.hypot(a[0], Math.hypot(a[1], a[2]))).toArray();
  }

  private void readNodes(DeckLines.Keyword keyword) {
    LongStream.Builder labels = LongStream.builder();
    String kind = DeckLines.folded(keyword.get("SYSTEM"));
    while (lines.hasData()) {
      List<String> cells = lines.data();
      long label = lines.source().integer(cells.get(0));
      lines.main.claim(1, 100, "more node");
      scope.nodes.put(label, global(numbers(cells, 1, 3), kind));
      labels.add(label);
    }
    add(DeckScope.Kind.NODES, keyword.get("NSET"), labels);
  }

  /** From rectangular, cylindrical (C) or spherical (S) coordinates in the present system. */
  private double[] global(double[] given, String kind) {
    double[] local = given;
    if (kind.equals("C") || kind.equals("S")) {
      double radius = kind.equals("C") ? given[0] : given[0] * Math.cos(Math.toRadians(given[2]));
      double angle = Math.toRadians(given[1]);
      local =
          new double[] {
            radius * Math.cos(angle),
            radius * Math.sin(angle),
            kind.equals("C") ? given[2] : given[0] * Math.sin(Math.toRadians(given[2]))
          };
    }
    double[] p = local;
    return system.length == 0
        ? p
        : IntStream.range(0, 3)
            .mapToDouble(
                i -> system[0][i] + p[0] * system[1][i] + p[1] * system[2][i] + p[2] * system[3][i])
            .toArray();
  }

  private void readElements(DeckLines.Keyword keyword) {
    Optional<ElementKind> kind =
        ElementKind.of(DeckLines.folded(keyword.get("TYPE")), lines.source());
    LongStream.Builder labels = LongStream.builder();
    while (kind.isPresent() && lines.hasData()) {
      List<String> cells = lines.data();
      long[] nodes = new long[kind.get().listed()];
      while (cells.size() <= nodes.length && lines.hasData()) {
        cells.addAll(lines.data());
      }
      // A beam may list one more node, which orients its section.
      if (cells.size() <= nodes.length
          || cells.size() > nodes.length + (kind.get().cell().dimension() == 1 ? 2 : 1)) {
        throw lines
            .source()
            .error(
                "element "
                    + cells.get(0)
                    + " does not have the "
                    + nodes.length
                    + " nodes of its type");
      }
      Arrays.setAll(nodes, i -> lines.source().integer(cells.get(i + 1)));
      lines.main.claim(nodes.length + 8, Long.BYTES, "nodes of an element");
      long label = lines.source().integer(cells.get(0));
      scope.elements.add(new DeckScope.Element(label, kind.get(), nodes));
      labels.add(label);
    }
    add(DeckScope.Kind.ELEMENTS, keyword.get("ELSET"), labels);
  }

  private void add(DeckScope.Kind kind, String name, LongStream.Builder labels) {
    if (!name.isEmpty()) {
      scope.set(kind, name, false).runs().add(new DeckScope.Run("", labels.build().toArray(), ""));
    }
  }

  private void readSet(DeckLines.Keyword keyword, DeckScope.Kind kind) {
    String instance = DeckLines.folded(keyword.get("INSTANCE"));
    List<DeckScope.Run> runs =
        scope.set(kind, keyword.get(keyword.name()), keyword.has("INTERNAL")).runs();
    if (kind == DeckScope.Kind.NODES && keyword.has("ELSET")) {
      runs.addAll(
          withFace(
              members(DeckScope.Kind.ELEMENTS, keyword.get("ELSET"), instance),
              DeckScope.ALL_NODES));
    }
    LongStream.Builder labels = LongStream.builder();
    while (lines.hasData()) {
      List<String> cells = lines.data();
      if (keyword.has("GENERATE")) {
        generate(numbers(cells, 0, 3)).forEach(labels);
        continue;
      }
      for (String cell : cells) {
        if (isLabel(cell)) {
          labels.add(Long.parseLong(cell));
        } else if (!cell.isEmpty()) {
          runs.addAll(members(kind, cell, instance));
        }
      }
    }
    runs.add(new DeckScope.Run(instance, labels.build().toArray(), ""));
  }

  private LongStream generate(double[] range) {
    long step = Math.max(1, (long) range[2]);
    return LongStream.range(
            0,
            lines.main.claim(
                Math.max(0, Math.floor((range[1] - range[0]) / step) + 1),
                2 * Long.BYTES,
                "members of a set"))
        .map(k -> (long) range[0] + k * step);
  }

  private static boolean isLabel(String cell) {
    return !cell.isEmpty()
        && cell.length() < 19
        && cell.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  /** Analytical surfaces and those made of other surfaces are passed over. */
  private void readSurface(DeckLines.Keyword keyword) {
    String type = DeckLines.folded(keyword.get("TYPE"));
    if (!type.matches("|ELEMENT|NODE") || keyword.has("COMBINE") || keyword.has("CROP")) {
      return;
    }
    boolean ofNodes = type.equals("NODE");
    List<DeckScope.Run> runs =
        scope
            .set(
                ofNodes ? DeckScope.Kind.NODES : DeckScope.Kind.SURFACE,
                keyword.get("NAME"),
                keyword.has("INTERNAL"))
            .runs();
    while (lines.hasData()) {
      List<String> cells = lines.data();
      if (!cells.get(0).isEmpty()) {
        List<DeckScope.Run> named =
            members(ofNodes ? DeckScope.Kind.NODES : DeckScope.Kind.ELEMENTS, cells.get(0), "");
        runs.addAll(
            ofNodes
                ? named
                : withFace(named, cells.size() > 1 ? DeckLines.folded(cells.get(1)) : ""));
      }
    }
  }

  private static List<DeckScope.Run> withFace(List<DeckScope.Run> runs, String face) {
    return runs.stream().map(run -> new DeckScope.Run(run.instance(), run.labels(), face)).toList();
  }

  private List<DeckScope.Run> members(DeckScope.Kind kind, String name, String instance) {
    return find(kind, name, instance)
        .orElseThrow(
            () ->
                lines
                    .source()
                    .error("there is no set " + Names.quote(name), "Define it before this line."));
  }

  /**
   * What a label or the name of a set stands for. Either may follow an instance's name and a dot.
   */
  private Optional<List<DeckScope.Run>> find(DeckScope.Kind kind, String name, String instance) {
    String key = DeckLines.folded(name);
    if (isLabel(key)) {
      return Optional.of(
          List.of(new DeckScope.Run(instance, new long[] {Long.parseLong(key)}, "")));
    }
    Map<String, DeckScope.Members> sets =
        (instance.isEmpty() ? scope : instances.getOrDefault(instance, model)).sets(kind);
    if (sets.containsKey(key)) {
      List<DeckScope.Run> runs = sets.get(key).runs();
      lines.main.claim(
          runs.stream().mapToDouble(run -> run.labels().length + 8).sum(),
          Long.BYTES,
          "members of a set");
      return Optional.of(
          runs.stream()
              .map(
                  run ->
                      new DeckScope.Run(
                          run.instance().isEmpty() ? instance : run.instance(),
                          run.labels(),
                          run.face()))
              .toList());
    }
    int dot = key.indexOf('.');
    return dot > 0 && instance.isEmpty() && instances.containsKey(key.substring(0, dot))
        ? find(kind, key.substring(dot + 1), key.substring(0, dot))
        : Optional.empty();
  }
}

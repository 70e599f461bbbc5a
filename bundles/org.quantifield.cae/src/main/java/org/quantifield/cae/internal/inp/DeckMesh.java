package org.quantifield.cae.internal.inp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.io.Facets;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.MeshBuilder;
import org.quantifield.formats.internal.io.Tags;
import org.quantifield.mesh.Mesh;

/** Puts the instances of a deck together, and makes a group of each of their sets. */
final class DeckMesh {
  private static final Pattern SIDE = Pattern.compile("[SE](\\d)");

  private record Numbering(Tags nodes, Tags elements) {}

  private final FileCursor source;
  private final MeshBuilder mesh;
  private final Map<String, Numbering> numberings = new HashMap<>();
  private final BitSet shells = new BitSet();
  private final Facets facets;

  private DeckMesh(Map<String, DeckScope> scopes, FileCursor source) {
    this.source = source;
    mesh = new MeshBuilder(source);
    DoubleStream.Builder coordinates = DoubleStream.builder();
    int count = 0;
    for (String key : scopes.keySet()) {
      DeckScope scope = scopes.get(key);
      Numbering numbering =
          new Numbering(
              new Tags(source, "node", scope.nodes.size()),
              new Tags(source, "element", scope.elements.size()));
      numberings.put(key, numbering);
      for (Map.Entry<Long, double[]> node : scope.nodes.entrySet()) {
        numbering.nodes.put(node.getKey(), count++);
        Arrays.stream(scope.place(node.getValue())).forEach(coordinates);
      }
    }
    if (count == 0) {
      throw source.error(
          "the deck defines no nodes", "Name the deck that holds *NODE and *ELEMENT.");
    }
    mesh.addNodes(coordinates.build().toArray());
    scopes.forEach(this::addElements);
    facets = new Facets(mesh, source);
  }

  /** The mesh. The sets of an instance carry its name and a dot, unless it is the only one. */
  static Mesh of(Map<String, DeckScope> scopes, FileCursor source) {
    DeckMesh deck = new DeckMesh(scopes, source);
    for (DeckScope.Kind kind : DeckScope.Kind.values()) {
      Set<String> added = new HashSet<>();
      scopes.forEach(
          (key, scope) ->
              scope
                  .sets(kind)
                  .forEach(
                      (folded, set) -> {
                        boolean isMaterial = kind == DeckScope.Kind.MATERIAL;
                        String name =
                            key.isEmpty()
                                    || isMaterial
                                    || scopes.size() == 2 && !deck.mesh.hasGroup(set.name())
                                ? set.name()
                                : scope.name + "." + set.name();
                        if (!set.isInternal()
                            && !name.isEmpty()
                            && (!deck.mesh.hasGroup(name) || isMaterial && added.contains(name))) {
                          int[] cells = deck.cells(kind, set, key);
                          if (cells.length > 0) {
                            deck.mesh.addGroup(name, Arrays.stream(cells));
                            added.add(name);
                          }
                        }
                      }));
    }
    return deck.mesh.build();
  }

  private void addElements(String key, DeckScope scope) {
    Numbering numbering = numberings.get(key);
    int first = mesh.cellCount();
    for (DeckScope.Element element : scope.elements) {
      int[] nodes = Arrays.stream(element.nodes()).mapToInt(numbering.nodes::find).toArray();
      if (Arrays.stream(nodes).anyMatch(node -> node < 0)) {
        throw source.error(
            "element " + element.label() + " has a node that the deck does not define");
      }
      numbering.elements.put(element.label(), mesh.cellCount());
      shells.set(
          mesh.addCell(element.kind().cell(), element.kind().ordered(nodes)),
          element.kind().isShell());
    }
    if (!key.isEmpty() && mesh.cellCount() > first) {
      mesh.addGroup(scope.name, IntStream.range(first, mesh.cellCount()));
    }
  }

  /** Labels that stand for nothing are passed over, as the solvers do with the gaps in a range. */
  private int[] cells(DeckScope.Kind kind, DeckScope.Members set, String scope) {
    IntStream.Builder members = IntStream.builder();
    for (DeckScope.Run run : set.runs()) {
      String instance = run.instance().isEmpty() ? scope : run.instance();
      if (!numberings.containsKey(instance)) {
        throw source.error(
            "the set " + Names.quote(set.name()) + " names an instance that does not exist");
      }
      source.claim(run.labels().length, Integer.BYTES, "members of a set");
      Tags tags =
          kind == DeckScope.Kind.NODES && run.face().isEmpty()
              ? numberings.get(instance).nodes
              : numberings.get(instance).elements;
      Arrays.stream(run.labels())
          .mapToInt(tags::find)
          .filter(index -> index >= 0)
          .flatMap(
              index ->
                  run.face().equals(DeckScope.ALL_NODES)
                      ? Arrays.stream(mesh.nodes(index))
                      : kind == DeckScope.Kind.SURFACE
                          ? faces(index, run.face())
                          : IntStream.of(index))
          .forEach(members);
    }
    if (kind != DeckScope.Kind.NODES) {
      return members.build().toArray();
    }
    BitSet nodes = new BitSet();
    members.build().forEach(nodes::set);
    return facets.ofNodes(nodes).toArray();
  }

  /** A shell's two faces are the shell itself. Its edges are E1 to E4, or S3 to S6 in CalculiX. */
  private IntStream faces(int cell, String face) {
    Matcher side = SIDE.matcher(face);
    boolean isThin = shells.get(cell) || mesh.type(cell).dimension() == 1;
    if (side.matches()) {
      int number = Integer.parseInt(side.group(1)) - (isThin && face.startsWith("S") ? 2 : 0);
      return IntStream.of(
          isThin && (number < 1 || !shells.get(cell)) ? cell : facets.side(cell, number));
    }
    if (face.isEmpty() && !isThin || face.equals("EDGE")) {
      return facets.outerSides(cell);
    }
    return mesh.type(cell).dimension() < 3 ? IntStream.of(cell) : IntStream.empty();
  }
}

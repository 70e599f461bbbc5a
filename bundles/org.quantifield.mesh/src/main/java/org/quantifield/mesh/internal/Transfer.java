package org.quantifield.mesh.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

/**
 * Carries fields from one mesh of a part to another, by position. Nodes that the meshes share keep
 * their values exactly. Other nodes are interpolated with the source's shape functions, and other
 * cells take the value of the source cell at their centre. What lies outside the source takes the
 * value at its boundary nearby. Immutable.
 */
public final class Transfer {
  /** How two meshes relate. */
  public enum Kind {
    /** The same nodes and cells in the same order, but for rounding. */
    IDENTICAL,
    /** The source has every node and cell of the reference, under other numbers. */
    RENUMBERED,
    /**
     * The same cells on a part of another shape, as when a parameter moves a boundary. Positions
     * then mean different things, so values go node for node; the user must be told.
     */
    DEFORMED,
    /** The source lacks some nodes or cells of the reference. */
    INTERPOLATED
  }

  /** The part has another shape if its outline moves by over 1 / this of the largest node shift. */
  private static final int SHIFT_PER_GAP = 10;

  private final Mesh source;
  private final Mesh reference;
  private final Kind kind;
  private final Map<Location, SiteMap> maps = new HashMap<>();

  private Transfer(Mesh source, Mesh reference) {
    this.source = source;
    this.reference = reference;
    boolean sameCells = source == reference || haveSameCells(source, reference);
    if (sameCells && haveSameNodes(source, reference)) {
      kind = Kind.IDENTICAL;
      return;
    }
    Locator locator = new Locator(source);
    SiteMap nodes = new SiteMap(Location.NODE, source, reference, locator);
    if (sameCells && source.dimension() > 0 && isReshaped(nodes)) {
      kind = Kind.DEFORMED;
      return;
    }
    SiteMap cells = new SiteMap(Location.CELL, source, reference, locator);
    maps.putAll(Map.of(Location.NODE, nodes, Location.CELL, cells));
    kind = nodes.interpolated + cells.interpolated == 0 ? Kind.RENUMBERED : Kind.INTERPOLATED;
  }

  /**
   * Tells a part of another shape from the same part with its nodes spaced differently. Only the
   * first moves the outline by a good share of the largest shift of a node.
   */
  private boolean isReshaped(SiteMap nodes) {
    Sites from = new Sites(source, Location.NODE);
    Sites to = new Sites(reference, Location.NODE);
    double shift =
        IntStream.range(0, from.count())
            .mapToDouble(node -> from.distance(node, to.point(node)))
            .max()
            .orElse(0);
    return nodes.largestGap > shift / SHIFT_PER_GAP
        || new SiteMap(Location.NODE, reference, source, new Locator(reference)).largestGap
            > shift / SHIFT_PER_GAP;
  }

  /** The transfer from the source, which must have nodes, to the reference. */
  public static Transfer between(Mesh source, Mesh reference) {
    return new Transfer(source, reference);
  }

  private static boolean haveSameCells(Mesh a, Mesh b) {
    if (a.nodeCount() != b.nodeCount() || a.cellCount() != b.cellCount()) {
      return false;
    }
    for (int cell = 0; cell < a.cellCount(); cell++) {
      if (a.type(cell) != b.type(cell) || a.size(cell) != b.size(cell)) {
        return false;
      }
      for (int i = 0; i < a.size(cell); i++) {
        if (a.node(cell, i) != b.node(cell, i)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean haveSameNodes(Mesh a, Mesh b) {
    if (a == b
        || IntStream.range(0, 3 * a.nodeCount())
            .allMatch(i -> a.coordinate(i / 3, i % 3) == b.coordinate(i / 3, i % 3))) {
      return true;
    }
    // Without cells, nothing says that two nodes close together have not changed places.
    Sites first = new Sites(a, Location.NODE);
    Sites second = new Sites(b, Location.NODE);
    double[] tolerances = second.tolerances();
    return a.dimension() > 0
        && IntStream.range(0, a.nodeCount())
            .allMatch(node -> first.distance(node, second.point(node)) <= tolerances[node]);
  }

  /** How the meshes relate. */
  public Kind kind() {
    return kind;
  }

  /** The share, from 0 to 1, of the reference's nodes that lie outside the source mesh. */
  public double unmatchedShare() {
    return maps.isEmpty() ? 0 : (double) maps.get(Location.NODE).outside / reference.nodeCount();
  }

  /**
   * How far the farthest of those nodes is from the source, as a share of the reference's diagonal.
   * Two meshes of one curved part leave small gaps; a large one means another part or other units.
   */
  public double largestGap() {
    return unmatchedShare() == 0
        ? 0
        : maps.get(Location.NODE).largestGap / Bounds.of(reference).diagonal();
  }

  /**
   * A field of the source mesh on the reference. A field with no place stays as it is.
   *
   * @throws InputException if coincident nodes or cells that cannot be told apart differ in value
   */
  public Field apply(Field field) {
    if (field.location() == Location.GLOBAL) {
      return field;
    }
    if (field.size() != new Sites(source, field.location()).count()) {
      throw new IllegalArgumentException(field.name() + " does not fit the source mesh");
    }
    return maps.isEmpty() ? field : maps.get(field.location()).apply(field);
  }

  /** What gives a node or a cell of the reference its value, in terms of the source's. */
  public Probe stencil(Location location, int site) {
    return maps.isEmpty()
        ? new Probe(-1, new int[] {site}, new double[] {1})
        : maps.get(location).stencil(site);
  }

  /** The same for a field that holds its entries at each of so many times in turn. */
  public Field apply(Field field, int times) {
    if (times == 1 || field.location() == Location.GLOBAL) {
      return apply(field);
    }
    if (maps.isEmpty()) {
      return field;
    }
    int from = field.size() / times;
    int to = Measures.entries(reference, field.location());
    double[] values = new double[Math.multiplyExact(to, times)];
    for (int k = 0; k < times; k++) {
      double[] state = Arrays.copyOfRange(field.values(), k * from, (k + 1) * from);
      System.arraycopy(
          apply(new Field(field.name(), field.location(), state)).values(), 0, values, k * to, to);
    }
    return new Field(field.name(), field.location(), values);
  }
}

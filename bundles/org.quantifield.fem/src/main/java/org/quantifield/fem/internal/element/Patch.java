package org.quantifield.fem.internal.element;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Bounds;

/** A named part of a mesh: a region, or a piece of boundary. Thread-safe. */
public final class Patch {
  private final String name;
  private final List<CellBlock> given;
  private final int[] nodes;
  private final Lazy<Bounds> bounds = new Lazy<>(() -> Bounds.of(mesh(), nodes()));
  private final Lazy<List<CellBlock>> blocks;
  private final Lazy<double[]> integrals = new Lazy<>(this::integrate);
  private final Map<CellBlock, Simplices> simplices = new IdentityHashMap<>();

  /**
   * A patch of at least one block.
   *
   * @param ordered whether cells that follow one another are known to be neighbours
   */
  public Patch(String name, List<CellBlock> given, boolean ordered) {
    this.name = name;
    this.given = List.copyOf(given);
    BitSet used = new BitSet();
    for (CellBlock block : given) {
      for (int[] position : block.nodes()) {
        mark(position, used);
      }
    }
    nodes = new int[used.cardinality()];
    for (int k = 0, node = -1; k < nodes.length; k++) {
      node = used.nextSetBit(node + 1);
      nodes[k] = node;
    }
    blocks = new Lazy<>(ordered ? this::givenBlocks : this::sort);
  }

  private static void mark(int[] nodes, BitSet used) {
    for (int node : nodes) {
      used.set(node);
    }
  }

  private List<CellBlock> sort() {
    return given.stream().map(block -> MortonOrder.sort(block, bounds())).toList();
  }

  public String name() {
    return name;
  }

  public Mesh mesh() {
    return given.get(0).mesh();
  }

  /** The cells in the order of the mesh. */
  public List<CellBlock> givenBlocks() {
    return given;
  }

  /** The cells in an order that keeps neighbours together. */
  public List<CellBlock> blocks() {
    return blocks.get();
  }

  /** The geometry of one of the {@link #blocks} that {@link Simplices#fits}. */
  public Simplices simplices(CellBlock block) {
    synchronized (simplices) {
      return simplices.computeIfAbsent(block, Simplices::of);
    }
  }

  /** The box round the nodes. */
  public Bounds bounds() {
    return bounds.get();
  }

  /** The highest dimension of any cell. */
  public int dimension() {
    return given.stream().mapToInt(b -> b.element().type().dimension()).max().orElseThrow();
  }

  /** The distinct nodes, in rising order. The array is shared. */
  public int[] nodes() {
    return nodes;
  }

  /** The nodes as a block of one-node cells. */
  public CellBlock vertices() {
    return new CellBlock(mesh(), ReferenceElement.of(CellType.VERTEX), new int[][] {nodes});
  }

  /** The integral of the shape function of each of {@link #nodes}. The array is shared. */
  public double[] integrals() {
    return integrals.get();
  }

  /** The length, area or volume. */
  public double measure() {
    return Arrays.stream(integrals()).sum();
  }

  private double[] integrate() {
    double[] nodal = new double[mesh().nodeCount()];
    for (CellBlock block : blocks()) {
      if (Simplices.fits(block)) {
        for (int[] position : block.nodes()) {
          ArrayMath.addScaled(
              nodal, 1.0 / block.nodes().length, simplices(block).measures(), position);
        }
      } else {
        integrate(block, nodal);
      }
    }
    double[] atNodes = new double[nodes.length];
    ArrayMath.gather(atNodes, nodal, nodes);
    return atNodes;
  }

  private static void integrate(CellBlock block, double[] nodal) {
    ReferenceElement element = block.element();
    for (Batch batch = new Batch(block); batch.next(); ) {
      for (int q = 0; q < element.points(); q++) {
        for (int i = 0; i < element.nodes(); i++) {
          batch.scatter(element.weights()[q] * element.shapes()[q][i], batch.measure(q), i, nodal);
        }
      }
    }
  }
}

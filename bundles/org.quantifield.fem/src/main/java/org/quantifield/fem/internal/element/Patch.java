package org.quantifield.fem.internal.element;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/** A named part of a mesh: a region, or a piece of boundary. Thread-safe. */
public final class Patch {
  private final String name;
  private final List<Block> blocks;
  private final int[] nodes;
  private final Lazy<double[]> integrals = new Lazy<>(this::integrate);

  /** A patch of at least one block. */
  public Patch(String name, List<Block> blocks) {
    this.name = name;
    this.blocks = List.copyOf(blocks);
    BitSet used = new BitSet();
    for (Block block : blocks) {
      for (int[] position : block.nodes()) {
        for (int node : position) {
          used.set(node);
        }
      }
    }
    nodes = used.stream().toArray();
  }

  public String name() {
    return name;
  }

  public Mesh mesh() {
    return blocks.get(0).mesh();
  }

  public List<Block> blocks() {
    return blocks;
  }

  /** The highest dimension of any cell. */
  public int dimension() {
    return blocks.stream().mapToInt(b -> b.element().type().dimension()).max().orElseThrow();
  }

  /** The distinct nodes, in rising order. The array is shared. */
  public int[] nodes() {
    return nodes;
  }

  /** The nodes as cells of their own. */
  public Block vertices() {
    return new Block(mesh(), Element.of(CellType.VERTEX), new int[][] {nodes});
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
    for (Block block : blocks) {
      Element element = block.element();
      for (Batch batch = new Batch(block); batch.next(); ) {
        for (int q = 0; q < element.points(); q++) {
          for (int i = 0; i < element.nodes(); i++) {
            batch.scatter(
                element.weights()[q] * element.shapes()[q][i], batch.measure(q), i, nodal);
          }
        }
      }
    }
    return Arrays.stream(nodes).mapToDouble(node -> nodal[node]).toArray();
  }
}

package org.quantifield.study.internal.starter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quantifield.mesh.Mesh;

/**
 * The cells of one dimension in a named group of a mesh. Gmsh numbers groups separately in each
 * dimension, so one name can stand for a region and for a boundary.
 */
public record MeshGroup(String name, Mesh mesh, int dimension, int[] cells) {
  /** The groups of a mesh, each from its highest dimension down. */
  public static List<MeshGroup> of(Mesh mesh) {
    List<MeshGroup> groups = new ArrayList<>();
    for (String name : mesh.groups()) {
      int[] all = mesh.group(name);
      for (int dimension : new int[] {3, 2, 1, 0}) {
        int[] cells =
            Arrays.stream(all).filter(cell -> mesh.type(cell).dimension() == dimension).toArray();
        if (cells.length > 0) {
          groups.add(new MeshGroup(name, mesh, dimension, cells));
        }
      }
    }
    return groups;
  }
}

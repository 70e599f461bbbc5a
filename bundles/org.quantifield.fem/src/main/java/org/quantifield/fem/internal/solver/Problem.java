package org.quantifield.fem.internal.solver;

import java.util.List;
import java.util.stream.Stream;
import org.quantifield.fem.internal.element.Block;
import org.quantifield.mesh.Mesh;

/**
 * A steady diffusion problem on a mesh, as a function of the parameters.
 *
 * @param materials one for each region; together they cover the mesh
 * @param loads sources in regions and fluxes into the body
 * @param fixed values of u
 */
public record Problem(
    Mesh mesh,
    List<Material> materials,
    List<Quantity> loads,
    List<Quantity> fixed,
    List<Film> films) {
  /** The conductivity k + gamma u² of a region. */
  public record Material(Quantity conductivity, Quantity gamma) {}

  /** Convection: a flux of coefficient (ambient - u) into the body. */
  public record Film(Quantity coefficient, Quantity ambient) {}

  /** The blocks that add to the matrix. */
  List<Block> coupledBlocks() {
    return Stream.concat(
            materials.stream().map(material -> material.conductivity()),
            films.stream().map(film -> film.coefficient()))
        .flatMap(quantity -> quantity.patch().blocks().stream())
        .toList();
  }
}

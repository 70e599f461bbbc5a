package org.quantifield.fem.internal.problem;

import java.util.List;
import java.util.stream.Stream;
import org.quantifield.fem.internal.element.CellBlock;
import org.quantifield.mesh.Mesh;

/**
 * A diffusion problem on a mesh, as a function of the parameters.
 *
 * @param materials one for each region; together they cover the mesh
 * @param loads sources in regions and fluxes into the body
 * @param fixed values of u
 */
public record Problem(
    Mesh mesh,
    List<Material> materials,
    List<PatchFunction> loads,
    List<PatchFunction> fixed,
    List<Film> films) {
  /** The conductivity k + gamma u² of a region. */
  public record Material(PatchFunction conductivity, PatchFunction gamma) {}

  /** Convection: a flux of coefficient (ambient - u) into the body. */
  public record Film(PatchFunction coefficient, PatchFunction ambient) {}

  /** Tabulates the random fields, which otherwise is left to the first solve that needs each. */
  public void prepare() {
    quantities().forEach(quantity -> quantity.field().ifPresent(field -> field.prepare()));
  }

  public Stream<PatchFunction> quantities() {
    return Stream.of(
            materials.stream().flatMap(m -> Stream.of(m.conductivity(), m.gamma())),
            loads.stream(),
            fixed.stream(),
            films.stream().flatMap(film -> Stream.of(film.coefficient(), film.ambient())))
        .flatMap(quantities -> quantities);
  }

  /** The blocks that add to the matrix. */
  public List<CellBlock> coupledBlocks() {
    return Stream.concat(
            materials.stream().map(material -> material.conductivity()),
            films.stream().map(film -> film.coefficient()))
        .flatMap(quantity -> quantity.patch().blocks().stream())
        .toList();
  }
}

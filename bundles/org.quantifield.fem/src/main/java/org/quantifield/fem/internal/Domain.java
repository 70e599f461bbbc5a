package org.quantifield.fem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.element.Patch;
import org.quantifield.mesh.Mesh;

/** Finds the regions and boundaries that the settings name among the groups of a mesh. */
final class Domain {
  private static final String DEFAULT = "default";

  private final Mesh whole;
  private final Submesh part;
  private final Map<String, int[]> regions;
  private final BitSet covered = new BitSet();
  private final List<Finding> findings = new ArrayList<>();

  Domain(MeshSource source, Setting settings) {
    whole = source.mesh();
    if (whole.dimension() == 0) {
      throw settings.error(
          "the mesh has no cells but points", "Mesh the part before saving it, as with gmsh -3.");
    }
    part = new Submesh(source, settings);
    regions = part.regions();
    part.omittedNodes().ifPresent(findings::add);
    if (!source.generated()) {
      noteDuplicates(
          part.mesh(), ArrayMath.range(part.mesh().cellCount()), "", "cells of the mesh");
    }
  }

  /** The groups of a lower dimension, on the nodes of the results. */
  Mesh boundaries() {
    return part.boundaries();
  }

  /** Findings about the mesh, and about the groups asked for so far. */
  List<Finding> findings() {
    return List.copyOf(findings);
  }

  /**
   * Duplicates are reported but kept, since they may be intended, as in a layered shell or parallel
   * bars.
   */
  private void noteDuplicates(Mesh mesh, int[] cells, String group, String what) {
    int repeats = DuplicateCells.count(mesh, cells);
    if (repeats > 0) {
      findings.add(
          Finding.of(
              "duplicate-cells",
              group,
              "Some %s (%s) have exactly the same nodes as others, and so count twice. Gmsh's format 2.2 repeats those that a physical group lists with a minus sign; if that is the cause, save as 4.1.",
              what,
              Numbers.count(repeats)));
    }
  }

  /**
   * Gmsh numbers groups separately in each dimension, so one number can stand for unrelated groups.
   */
  private void noteMixedDimensions(String name, int[] cells) {
    int highest = Arrays.stream(cells).map(cell -> whole.type(cell).dimension()).max().orElse(0);
    if (name.matches("\\d+") && nodes(part.ofDimension(cells, highest)) < nodes(cells)) {
      findings.add(
          new Finding(
              "ambiguous-boundary",
              name,
              "The boundary "
                  + Names.quote(name)
                  + " holds groups of several dimensions that have this number, and all are fixed."
                  + " If only one is meant, give it a name in Gmsh."));
    }
  }

  private int nodes(int[] cells) {
    BitSet nodes = new BitSet();
    for (int cell : cells) {
      IntStream.range(0, whole.size(cell)).forEach(i -> nodes.set(whole.node(cell, i)));
    }
    return nodes.cardinality();
  }

  Submesh part() {
    return part;
  }

  /** Whether a region's name stands for all the cells that no other region takes. */
  boolean isDefault(String typed) {
    return typed.equalsIgnoreCase(DEFAULT) && Names.find(typed, regions.keySet()).isEmpty();
  }

  /** The cells of a region. Each cell may be asked for once, so the default comes last. */
  Patch region(String typed, Setting settings) {
    if (isDefault(typed)) {
      int[] rest =
          part.solid(
              IntStream.range(0, whole.cellCount()).filter(cell -> !covered.get(cell)).toArray());
      if (rest.length == 0) {
        throw settings.error("the other regions leave no cells", "Remove this one.");
      }
      Arrays.stream(rest).forEach(covered::set);
      return part.patch(DEFAULT, rest, settings);
    }
    String name = group(typed, settings, regions.keySet());
    if (!regions.containsKey(name)) {
      throw settings.error(
          "the group " + Names.quote(name) + " holds no " + whole.dimension() + "-D cells",
          "Move it to 'boundaries'. The regions are: " + Names.list(regions.keySet()) + ".");
    }
    for (int cell : regions.get(name)) {
      if (covered.get(cell)) {
        throw settings.error(
            "this region shares cells with an earlier one", "Name each cell in one region only.");
      }
      covered.set(cell);
    }
    return part.patch(name, regions.get(name), settings);
  }

  /** Refuses cells that no region has asked for. */
  void requireCovered(Setting settings) {
    int uncovered = part.mesh().cellCount() - covered.cardinality();
    if (uncovered > 0) {
      List<String> open =
          regions.keySet().stream()
              .filter(name -> Arrays.stream(regions.get(name)).anyMatch(cell -> !covered.get(cell)))
              .toList();
      throw settings.error(
          Numbers.count(uncovered)
              + " cells of the mesh lie in no region and so have no conductivity",
          "Add "
              + (open.isEmpty() ? "" : "the missing groups (" + Names.list(open) + ") or ")
              + "a region named 'default', which takes all other cells.");
    }
  }

  /** The cells of a group on which u is fixed; they may be of any dimension. */
  Patch support(String typed, Setting settings) {
    String name = boundaryGroup(typed, settings);
    int[] cells = part.members(name);
    int[] lower =
        Arrays.stream(cells)
            .filter(cell -> whole.type(cell).dimension() < whole.dimension())
            .toArray();
    noteMixedDimensions(name, lower);
    return part.patch(name, lower.length > 0 ? lower : cells, settings);
  }

  /** The facets of a group. */
  Patch boundary(String typed, Setting settings) {
    String name = boundaryGroup(typed, settings);
    int[] facets = part.ofDimension(part.members(name), whole.dimension() - 1);
    if (facets.length == 0) {
      throw settings.error(
          "the group " + Names.quote(name) + " holds no " + (whole.dimension() - 1) + "-D facets",
          "A flux or convection needs the curves of a 2-D mesh or the surfaces of a 3-D one.");
    }
    noteDuplicates(whole, facets, name, "facets of " + Names.quote(name));
    return part.patch(name, facets, settings);
  }

  private String boundaryGroup(String typed, Setting settings) {
    return group(
        typed,
        settings,
        whole.groups().stream().filter(name -> !regions.containsKey(name)).toList());
  }

  private String group(String typed, Setting settings, Collection<String> likely) {
    String remedy =
        likely.isEmpty()
            ? "It has no groups of this kind: name them as physical groups in Gmsh."
            : Names.suggest(typed, likely);
    return Names.find(typed, whole.groups())
        .orElseThrow(() -> settings.error("the mesh has no group " + Names.quote(typed), remedy));
  }
}

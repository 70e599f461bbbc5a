package org.quantifield.cae.internal.inp;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.io.Facets;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.mesh.CellType;

/**
 * What the name of an element type says about its shape.
 *
 * @param listed how many nodes its lines list
 * @param isShell whether its faces are named as those of a shell
 */
record ElementKind(CellType cell, int listed, boolean isShell) {
  private static final Pattern SOLID =
      Pattern.compile("(?:(?:C|DC|DCC|AC|EC|EMC|F|Q|COH|GK)3D(?=\\d)|SC|CSS)(\\d\\d?)[A-Z]*");
  private static final Pattern PLANE =
      Pattern.compile("(?:CPS|CPEG?|CG?AX|(?:DCC?|AC|EMC|COH)(?:2D|AX))(\\d)[A-Z]*");
  private static final Pattern SHELL =
      Pattern.compile("(?:D?S|STRI|(?:M|R|SFM)3D)(\\d)(?:[A-Z]*5?)");
  private static final Pattern BAR =
      Pattern.compile("(?:T[23]D|DCC?1D|AC1D|RB?[23]D|RAX|FRAME[23]D)([23]?)[A-Z]*");

  /** The last digit of a beam is its order; a cubic one has two nodes. */
  private static final Pattern BEAM =
      Pattern.compile("(?:(?:B|PIPE|ELBOW)[23]|D?SAX|MG?AX)([123])[A-Z]*");

  /** Springs, masses, joints and the like, which take up no space. */
  private static final Pattern CONNECTOR =
      Pattern.compile(
          "(SPRING|DASHPOT|MASS|ROTARYI|HEATCAP|CONN[23]D|JOINT|D?GAP|DCOUP|ITT|ITS|CIN|ACIN).*|D");

  /** The kind of a type; empty for one that is no part of the mesh. */
  static Optional<ElementKind> of(String type, FileCursor source) {
    if (CONNECTOR.matcher(type).matches()) {
      return Optional.empty();
    }
    Optional<ElementKind> kind =
        digits(SOLID, type)
            .flatMap(nodes -> of(3, nodes, false))
            .or(() -> digits(PLANE, type).flatMap(nodes -> of(2, nodes, false)))
            .or(() -> digits(SHELL, type).flatMap(nodes -> of(2, nodes, true)))
            .or(() -> digits(BAR, type).flatMap(nodes -> of(1, nodes, false)))
            .or(() -> digits(BEAM, type).flatMap(order -> of(1, order == 2 ? 3 : 2, false)));
    if (kind.isEmpty()) {
      throw source.error(
          "the element type " + Names.quote(type) + " is unknown",
          "In a copy of the deck, name a standard type of the same shape, such as C3D8.");
    }
    return kind;
  }

  private static Optional<Integer> digits(Pattern pattern, String type) {
    Matcher match = pattern.matcher(type);
    return match.matches()
        ? Optional.of(match.group(1).isEmpty() ? 2 : Integer.parseInt(match.group(1)))
        : Optional.empty();
  }

  /** Nodes on the faces of a solid are in another order than VTK's, and are left out. */
  private static Optional<ElementKind> of(int dimension, int nodes, boolean isShell) {
    return Facets.shape(dimension, nodes == 27 ? 20 : nodes == 18 ? 15 : nodes)
        .map(cell -> new ElementKind(cell, nodes, isShell));
  }

  /** The listed nodes in VTK's order, which differs only for a bar with a middle node. */
  int[] ordered(int[] nodes) {
    return cell == CellType.LINE3 ? new int[] {nodes[0], nodes[2], nodes[1]} : nodes;
  }
}

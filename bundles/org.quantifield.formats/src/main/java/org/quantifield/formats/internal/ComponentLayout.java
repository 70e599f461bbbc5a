package org.quantifield.formats.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the components of a field mean, as far as their names or, failing those, their number show.
 *
 * @param positions where each component is stored, by its direction ({@code x}) or pair of
 *     directions ({@code xy}). Cylindrical directions are r, t and z
 * @param axes the three directions of the frame
 */
record ComponentLayout(Kind kind, Map<String, Integer> positions, String axes) {
  /** What a field is. */
  enum Kind {
    VECTOR,
    TENSOR,
    /** Real and imaginary part of one number. */
    COMPLEX,
    /**
     * The amplitudes of a vector, beside their phases. The positions are those of the amplitudes.
     */
    AMPLITUDES,
    /** Numbers with no names, of which the root of the sum of squares may be taken. */
    LIST,
    /** Named quantities that do not belong together. */
    UNRELATED
  }

  private static final String CARTESIAN = "xyz";
  private static final String CYLINDRICAL = "rtz";

  /** How files spell the three directions, in the order in which the spellings are tried. */
  private static final List<String> ALPHABETS =
      List.of(CARTESIAN, "123", "012", CYLINDRICAL, "uvw");

  /** The layout of a field with so many components and these names, which may be none. */
  static ComponentLayout of(int width, List<String> labels) {
    boolean merelyCounted =
        IntStream.range(0, labels.size())
            .allMatch(i -> labels.get(i).matches("(?i)(comp(onent)?[ _]?)?" + i));
    if (width == 1 || merelyCounted) {
      return unnamed(width);
    }
    List<String> names = labels.stream().map(ComponentLayout::normalised).toList();
    return complex(names)
        .or(() -> amplitudes(names))
        .or(() -> directed(names))
        .or(() -> directed(withoutCommonEnd(names)))
        .orElse(new ComponentLayout(Kind.UNRELATED, Map.of(), CARTESIAN));
  }

  /** VTK's conventions: six components are a symmetric tensor, and nine go by rows. */
  private static ComponentLayout unnamed(int width) {
    String order =
        switch (width) {
          case 2 -> "x y";
          case 3 -> "x y z";
          case 6 -> "xx yy zz xy yz xz";
          case 9 -> "xx xy xz yx yy yz zx zy zz";
          default -> "";
        };
    return order.isEmpty()
        ? new ComponentLayout(Kind.LIST, Map.of(), CARTESIAN)
        : new ComponentLayout(
            width <= 3 ? Kind.VECTOR : Kind.TENSOR, numbered(List.of(order.split(" "))), CARTESIAN);
  }

  /** Lower-case letters and digits only, without a unit, and with t for the angle. */
  static String normalised(String label) {
    return label
        .toLowerCase(Locale.ROOT)
        .replaceFirst("(?<=\\S)\\s*[\\[(](?![xyz0-3](,?\\s*[xyz0-3])?[\\])])[^\\[(]*[\\])]$", "")
        .replaceAll("theta|phi|\u03b8|\u03c6", "t")
        .replaceAll("[^\\p{L}\\d]", "");
  }

  /** Turns "x velocity" and "y velocity" into x and y. */
  private static List<String> withoutCommonEnd(List<String> names) {
    String end = names.get(0);
    for (String name : names) {
      while (!name.endsWith(end)) {
        end = end.substring(1);
      }
    }
    int length = end.length();
    return names.stream().map(name -> name.substring(0, name.length() - length)).toList();
  }

  private static Optional<ComponentLayout> complex(List<String> names) {
    List<String> parts =
        names.stream()
            .map(
                name ->
                    name.matches("re(al)?(part)?")
                        ? "real"
                        : name.matches("im(ag(inary)?)?(part)?") ? "imag" : "")
            .toList();
    return parts.size() == 2 && parts.containsAll(List.of("real", "imag"))
        ? Optional.of(new ComponentLayout(Kind.COMPLEX, numbered(parts), CARTESIAN))
        : Optional.empty();
  }

  /** CalculiX writes a harmonic response as MAG1, MAG2, MAG3, PHA1, PHA2, PHA3. */
  private static Optional<ComponentLayout> amplitudes(List<String> names) {
    Map<String, Integer> positions = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).matches("mag[123xyz]")
          && names.contains("pha" + names.get(i).substring(3))) {
        positions.put(names.get(i), i);
      }
    }
    return 2 * positions.size() == names.size()
        ? Optional.of(new ComponentLayout(Kind.AMPLITUDES, positions, CARTESIAN))
        : Optional.empty();
  }

  private static Optional<ComponentLayout> directed(List<String> names) {
    return ALPHABETS.stream()
        .flatMap(alphabet -> vector(names, alphabet).or(() -> tensor(names, alphabet)).stream())
        .findFirst();
  }

  /** One stem, followed by different directions. CalculiX's SDV1, SDV2 are state variables. */
  private static Optional<ComponentLayout> vector(List<String> names, String alphabet) {
    List<String> directions = names.stream().map(name -> directions(name, alphabet, 1)).toList();
    if (!areDistinct(directions)) {
      return Optional.empty();
    }
    List<String> stems =
        names.stream().map(name -> name.substring(0, name.length() - 1)).distinct().toList();
    return stems.size() == 1 && !stems.get(0).equals("sdv")
        ? Optional.of(new ComponentLayout(Kind.VECTOR, numbered(directions), frame(alphabet)))
        : Optional.empty();
  }

  /**
   * Different pairs of directions, on and off the diagonal. The stems may differ, as sigma and tau
   * do, and one direction stands for the diagonal, as in Ansys's SX, SY, SZ, SXY.
   */
  private static Optional<ComponentLayout> tensor(List<String> names, String alphabet) {
    List<String> pairs = new ArrayList<>();
    for (String name : names) {
      String pair = directions(name, alphabet, 2);
      pairs.add(pair.isEmpty() ? directions(name, alphabet, 1).repeat(2) : pair);
    }
    if (!areDistinct(pairs)) {
      return Optional.empty();
    }
    boolean hasDiagonal = pairs.stream().anyMatch(pair -> pair.charAt(0) == pair.charAt(1));
    boolean allPaired = names.stream().noneMatch(name -> directions(name, alphabet, 2).isEmpty());
    boolean hasShear = pairs.stream().anyMatch(pair -> pair.charAt(0) != pair.charAt(1));
    return hasDiagonal && (hasShear || allPaired)
        ? Optional.of(new ComponentLayout(Kind.TENSOR, numbered(pairs), frame(alphabet)))
        : Optional.empty();
  }

  /** So many directions from the end of a name, in the frame's letters; empty if there are none. */
  private static String directions(String name, String alphabet, int count) {
    StringBuilder directions = new StringBuilder();
    for (int at = name.length() - count; at < name.length(); at++) {
      int axis = at < 0 ? -1 : alphabet.indexOf(name.charAt(at));
      if (axis < 0) {
        return "";
      }
      directions.append(frame(alphabet).charAt(axis));
    }
    return directions.toString();
  }

  private static String frame(String alphabet) {
    return alphabet.equals(CYLINDRICAL) ? CYLINDRICAL : CARTESIAN;
  }

  private static boolean areDistinct(List<String> keys) {
    return !keys.contains("") && new HashSet<>(keys).size() == keys.size();
  }

  private static Map<String, Integer> numbered(List<String> keys) {
    Map<String, Integer> positions = new LinkedHashMap<>();
    keys.forEach(key -> positions.put(key, positions.size()));
    return positions;
  }

  /** Where a direction or pair is stored, or -1. A symmetric tensor stores xy for yx too. */
  int position(String key) {
    String mirrored = new StringBuilder(key).reverse().toString();
    return positions.getOrDefault(
        key, kind == Kind.TENSOR ? positions.getOrDefault(mirrored, -1) : -1);
  }

  /** Where a tensor stores the entry of this row and column, counted from 0; or -1. */
  int position(int row, int column) {
    return position("" + axes.charAt(row) + axes.charAt(column));
  }

  /**
   * Whether the von Mises stress can be computed. It needs the whole diagonal, since a missing zz
   * is zero in plane stress but not in plane strain. A plane or axisymmetric tensor has one shear
   * component, and the other two are zero.
   */
  boolean hasMises() {
    long shears = IntStream.range(0, 3).filter(i -> position(i, (i + 1) % 3) >= 0).count();
    return kind == Kind.TENSOR
        && IntStream.range(0, 3).allMatch(i -> position(i, i) >= 0)
        && shears % 2 == 1;
  }
}

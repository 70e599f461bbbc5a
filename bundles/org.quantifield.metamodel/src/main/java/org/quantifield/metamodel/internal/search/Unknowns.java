package org.quantifield.metamodel.internal.search;

import java.util.Arrays;
import java.util.List;
import org.quantifield.metamodel.RbfKernel;
import org.quantifield.metamodel.internal.MainEffects;
import org.quantifield.metamodel.internal.Metric;
import org.quantifield.metamodel.internal.Polynomial;
import org.quantifield.metamodel.internal.RbfBasis;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;

/**
 * The numbers that fix a variant's kernel, and the prior on them. A design has few runs for each
 * unknown, so the prior pulls towards the sensitivities and towards no bending.
 *
 * <p>They come in blocks with one number for each coordinate: the logarithms of the scales, the
 * bends, the logarithms of the main effects' stretches and of the roots of their amplitudes, and
 * the leading directions. The logarithms of the directions' length and of the root of the nugget
 * follow.
 */
final class Unknowns {
  /** The blocks. */
  static final int SCALE = 0;

  static final int BEND = 1;
  static final int STRETCH = 2;
  static final int AMPLITUDE = 3;
  static final int DIRECTION = 4;

  /** So many leading directions are free to turn. */
  static final int FREE_DIRECTIONS = 2;

  /**
   * A direction's unknowns are its components times this, to make them as sensitive as the rest.
   */
  static final double DIRECTION_UNIT = 3;

  // The widths of the priors. That of a direction is relative to each coordinate's scale.
  private static final double[] WIDTHS = {1.2, 0.2, 0.35, 1};
  private static final double DIRECTION_WIDTH = 0.5;
  private static final double LENGTH_WIDTH = 3;
  private static final double NUGGET_WIDTH = 6;
  // With fewer runs beyond the star for each coordinate, those priors narrow in proportion.
  // Otherwise
  // the
  // many unknowns of a large space would fit a few runs by chance.
  private static final double RUNS_FOR_COORDINATE = 8;
  // They also narrow in proportion with more coordinates than these.
  private static final double MANY_COORDINATES = 20;
  // Within a block the prior is Student's with so many degrees of freedom, which lets a few
  // coordinates differ much. Their mean has this width, but for the bends.
  private static final double DEGREES = 3;
  private static final double MEAN_WIDTH = 2;
  // The centres of the priors: typical points lie about half a shape apart.
  private static final double SCALE_POWER = 0.6;
  private static final double UNIT = 0.3;
  private static final double STRETCH_CENTRE = -0.65;
  private static final double AMPLITUDE_CENTRE = -0.5;
  private static final double NUGGET_CENTRE = -5;
  // Only so many of the most important coordinates get a main effect, since each takes time.
  private static final int MOST_EFFECTS = 64;

  private final Variant variant;
  private final int dimension;
  private final double[][] directions;
  private final int[] withEffect;
  private final double[] centres;
  private final double[] widths;

  /** For a design with so many runs beyond the star. */
  Unknowns(Variant variant, Importance importance, int beyondStar) {
    this.variant = variant;
    dimension = importance.effects().length;
    directions = importance.directions();
    withEffect =
        Arrays.stream(Decompositions.descending(dimension, j -> importance.effects()[j]))
            .limit(variant.additive() ? MOST_EFFECTS : 0)
            .toArray();
    centres = new double[nugget() + 1];
    widths = new double[centres.length];
    double[] scales = importance.scales(SCALE_POWER);
    double[] effects = importance.scales(1);
    double freedom =
        Math.min(1, MANY_COORDINATES / dimension)
            * Math.min(1, Math.max(1.0, beyondStar) / (RUNS_FOR_COORDINATE * dimension));
    double unit = UNIT / Dense.norm(scales);
    for (int j = 0; j < dimension; j++) {
      centres[index(SCALE, j)] = Math.log(unit * scales[j]);
      centres[index(STRETCH, j)] = STRETCH_CENTRE;
      centres[index(AMPLITUDE, j)] = Math.log(effects[j] / Dense.norm(effects)) + AMPLITUDE_CENTRE;
      for (int block = 0; block < DIRECTION; block++) {
        widths[index(block, j)] = WIDTHS[block] * freedom;
      }
      for (int k = 0; k < FREE_DIRECTIONS; k++) {
        centres[index(DIRECTION + k, j)] =
            k < freeDirections() ? DIRECTION_UNIT * directions[j][k] : 0;
        widths[index(DIRECTION + k, j)] = DIRECTION_UNIT * DIRECTION_WIDTH * freedom * scales[j];
      }
    }
    centres[length()] = Math.log(unit) - 1;
    widths[length()] = LENGTH_WIDTH;
    centres[nugget()] = NUGGET_CENTRE;
    widths[nugget()] = NUGGET_WIDTH;
  }

  /** The place of a coordinate's unknown in a block. */
  int index(int block, int coordinate) {
    return block * dimension + coordinate;
  }

  /** The place of the directions' length. */
  int length() {
    return index(DIRECTION + FREE_DIRECTIONS, 0);
  }

  /** The place of the nugget. */
  int nugget() {
    return length() + 1;
  }

  /** How many directions turn. */
  int freeDirections() {
    return Math.min(FREE_DIRECTIONS, Dense.columns(directions));
  }

  /** The prior's centre, with the kernel's lengths shorter by so many steps. */
  double[] start(int finer) {
    double[] start = centres.clone();
    for (int j = 0; j < dimension; j++) {
      start[index(SCALE, j)] += finer;
      start[index(STRETCH, j)] += SCALE_POWER * finer;
      start[index(AMPLITUDE, j)] += finer;
    }
    return start;
  }

  /** Earlier unknowns as starts: with their own directions, and with the present ones. */
  List<double[]> starts(double[] earlier) {
    double[] kept = earlier.clone();
    double[] renewed = earlier.clone();
    for (int k = 0; k < FREE_DIRECTIONS; k++) {
      int first = index(DIRECTION + k, 0);
      double[] direction = Arrays.copyOfRange(earlier, first, first + dimension);
      // A direction and its opposite give the same kernel, but not the same prior.
      double side =
          Math.signum(Dense.dot(direction, Arrays.copyOfRange(centres, first, first + dimension)));
      System.arraycopy(Dense.scaled(side, direction), 0, kept, first, dimension);
      System.arraycopy(centres, first, renewed, first, dimension);
    }
    return List.of(kept, renewed);
  }

  /** The form for some unknowns. The scales absorb the shape. */
  RbfBasis.Form form(double[] unknowns, Polynomial trend) {
    double[][] stretched = Dense.copy(directions);
    for (int j = 0; j < dimension; j++) {
      for (int k = 0; k < freeDirections(); k++) {
        stretched[j][k] = unknowns[index(DIRECTION + k, j)] / DIRECTION_UNIT;
      }
      stretched[j] = Dense.scaled(Math.exp(unknowns[length()]), stretched[j]);
    }
    Metric metric =
        new Metric(
            Arrays.stream(block(unknowns, SCALE)).map(Math::exp).toArray(),
            block(unknowns, BEND),
            stretched);
    RbfKernel kernel = variant.kernel().function();
    double sign = Math.signum(kernel.value(0, 1) - kernel.value(1, 1));
    double[] amplitudes = new double[dimension];
    for (int j : withEffect) {
      amplitudes[j] = sign * Math.exp(2 * unknowns[index(AMPLITUDE, j)]);
    }
    return new RbfBasis.Form(
        variant.kernel(),
        1,
        trend,
        metric,
        variant.additive()
            ? new MainEffects.Fitted(
                amplitudes, Arrays.stream(block(unknowns, STRETCH)).map(Math::exp).toArray())
            : MainEffects.NONE,
        variant.smoothing() ? Math.exp(2 * unknowns[nugget()]) : 0);
  }

  private double[] block(double[] unknowns, int block) {
    return Arrays.copyOfRange(unknowns, index(block, 0), index(block + 1, 0));
  }

  /** The negative logarithm of the prior; adds its derivatives to the gradient. */
  double penalty(double[] unknowns, double[] gradient) {
    double[] offsets = unknowns.clone();
    Dense.add(-1, centres, offsets);
    double penalty = 0;
    for (int block = 0; block < (variant.additive() ? DIRECTION : STRETCH); block++) {
      double mean = block == BEND ? 0 : Arrays.stream(block(offsets, block)).sum() / dimension;
      double byMean = mean / (MEAN_WIDTH * MEAN_WIDTH);
      penalty += mean * byMean / 2;
      for (int i = index(block, 0); i < index(block + 1, 0); i++) {
        double t = (offsets[i] - mean) / widths[i];
        double pull = (DEGREES + 1) * t / (DEGREES + t * t) / widths[i];
        penalty += (DEGREES + 1) / 2 * Math.log1p(t * t / DEGREES);
        gradient[i] += pull;
        byMean -= pull;
      }
      for (int j = 0; j < dimension && block != BEND; j++) {
        gradient[index(block, j)] += byMean / dimension;
      }
    }
    for (int i = index(DIRECTION, 0); i < offsets.length; i++) {
      double pull = offsets[i] / (widths[i] * widths[i]);
      penalty += offsets[i] * pull / 2;
      gradient[i] += pull;
    }
    return penalty;
  }
}

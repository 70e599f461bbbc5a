package org.quantifield.study.internal.outputs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.statistics.internal.SampleSource;
import org.quantifield.study.internal.runs.Geometry;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.logarithm.Exponentials;

/**
 * Some entries of an output's surrogate.
 *
 * @param errors the RMS error of each, in the output's units; empty if unknown
 * @param widening the factor on the standard deviation of each; empty if there is none
 * @param exponentials present if the modes are those of the logarithm
 */
public record Entries(
    ModeBlocks modes, double[] errors, double[] widening, Optional<Exponentials> exponentials) {

  /** One entry whose only mode is 1. */
  static Entries unit(double offset, double[] error, double[] widening) {
    return new Entries(
        LoadedModes.of(new Modes.Block(0, new double[] {offset}, new double[][] {{1}})),
        error,
        widening,
        Optional.empty());
  }

  /** A few of these entries. */
  public Entries at(int[] entries) {
    return part(modes.at(entries), entries);
  }

  /** So many of these entries, from a first one on. */
  public Entries slice(int first, int size) {
    return part(modes.slice(first, size), IntStream.range(first, first + size).toArray());
  }

  private Entries part(ModeBlocks picked, int[] entries) {
    return new Entries(
        picked,
        errors.length == 0 ? errors : Dense.pick(errors, entries),
        widening.length == 0 ? widening : Dense.pick(widening, entries),
        exponentials.map(known -> known.at(entries)));
  }

  /** The same with the modes in memory. */
  Entries loaded(Parallel parallel) {
    return new Entries(LoadedModes.of(modes, parallel), errors, widening, exponentials);
  }

  /** Some points between these entries. */
  Entries between(List<Probe> stencils) {
    int[] entries = Geometry.entries(stencils);
    Entries few = at(entries);
    Modes.Block block = few.all();
    List<Probe> within = Geometry.within(entries, stencils);
    double[] ofPoints = Arrays.stream(interpolate(within, few.errors)).map(Math::abs).toArray();
    int rank = Dense.columns(block.loadings());
    if (few.exponentials.isPresent()) {
      ExponentialSums sums =
          new ExponentialSums(
              few.exponentials.get(), within.size(), new double[rank], Integer.MAX_VALUE);
      for (int point = 0; point < within.size(); point++) {
        Probe stencil = within.get(point);
        for (int k = 0; k < stencil.nodes().length; k++) {
          sums.add(
              point,
              stencil.weights()[k],
              stencil.nodes()[k],
              block.loadings()[stencil.nodes()[k]]);
        }
      }
      ExponentialSums.Result result = sums.finish();
      return new Entries(
          LoadedModes.of(result.modes()),
          ofPoints,
          interpolate(within, few.widening),
          Optional.of(result.exponentials()));
    }
    double[][] loadings = new double[within.size()][rank];
    for (int point = 0; point < loadings.length; point++) {
      Probe stencil = within.get(point);
      for (int k = 0; k < stencil.nodes().length; k++) {
        Dense.add(stencil.weights()[k], block.loadings()[stencil.nodes()[k]], loadings[point]);
      }
    }
    return new Entries(
        LoadedModes.of(new Modes.Block(0, interpolate(within, block.offset()), loadings)),
        ofPoints,
        interpolate(within, few.widening),
        Optional.empty());
  }

  private static double[] interpolate(List<Probe> stencils, double[] values) {
    return values.length == 0
        ? values
        : stencils.stream().mapToDouble(stencil -> stencil.interpolate(values)).toArray();
  }

  /** All their modes in one block. */
  public Modes.Block all() {
    return modes.select(IntStream.range(0, modes.size()).toArray(), Parallel.SERIAL);
  }

  /** The errors on the scale of the modes. */
  public double[] scaledErrors() {
    return exponentials.map(Exponentials::errors).orElse(errors);
  }

  /** The sign that {@link Exponentials#scaled(int, double)} takes for these entries. */
  public int logSign() {
    return exponentials.map(Exponentials::sign).orElse(0);
  }

  /**
   * A block of their modes on a scale on which larger means larger, given the entry of each row.
   */
  public Modes.Block scaled(Modes.Block block, IntUnaryOperator entryOfRow) {
    return exponentials.map(known -> known.scaled(block, entryOfRow)).orElse(block);
  }

  /** Their values at the given factors of the modes. */
  public double[] expand(double[] scores, Parallel parallel) {
    return exponentials
        .map(known -> known.expand(modes, scores, parallel))
        .orElseGet(() -> modes.expand(scores, parallel));
  }

  /** Their samples, given a row of factors of the modes for each. */
  public SampleSource samples(double[][] scores) {
    return SampleSource.of(modes, exponentials, scores);
  }

  /** Each of them, where they are few. */
  public List<Entry> each() {
    Modes.Block block = all();
    double[] scaled = scaledErrors();
    return IntStream.range(0, modes.size())
        .mapToObj(
            i ->
                new Entry(
                    block.offset()[i],
                    block.loadings()[i],
                    scaled.length == 0 ? 0 : scaled[i],
                    exponentials.map(known -> known.terms(i, block.loadings()[i]))))
        .toList();
  }

  /**
   * One entry.
   *
   * @param error on the scale of the modes; 0 if unknown
   * @param terms its exponentials, if the modes are those of the logarithm
   */
  public record Entry(double offset, double[] loadings, double error, Optional<Modes.Block> terms) {

    /** Its value less the offset, at the given factors of the modes. A logarithm's offset is 0. */
    public double deviation(double[] scores) {
      return terms.isPresent()
          ? Exponentials.sum(terms.get(), scores)
          : Dense.dot(scores, loadings);
    }
  }
}

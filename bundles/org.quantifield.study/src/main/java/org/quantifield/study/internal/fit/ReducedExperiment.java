package org.quantifield.study.internal.fit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quantifield.distributions.Distribution;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.study.internal.method.Scaling;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.OutputRuns;
import org.quantifield.surrogate.internal.ParameterOrigin;
import org.quantifield.surrogate.internal.Responses;

/** The runs of a study as a method sees them: in the kept parameters alone. */
record ReducedExperiment(RunSet runs, Reduction reduction, DesignStore store)
    implements Experiment {
  @Override
  public List<Distribution> distributions() {
    return reduction.restrict(runs.study().designDistributions());
  }

  @Override
  public List<ParameterOrigin> origins() {
    return reduction.restrict(runs.study().parameters()).stream().map(Scaling::origin).toList();
  }

  @Override
  public Parallel parallel() {
    return runs.parallel();
  }

  @Override
  public List<double[]> run(List<double[]> points) {
    List<double[]> lifted = lift(points);
    Set<double[]> done = new HashSet<>(runs.run(lifted));
    return IntStream.range(0, points.size())
        .filter(i -> done.contains(lifted.get(i)))
        .mapToObj(points::get)
        .toList();
  }

  @Override
  public void require(List<double[]> points) {
    runs.require(
        lift(points),
        "This method cannot do without them. Remove the cause, narrow the ranges, or use the"
            + " method auto, which goes on while enough runs succeed.");
  }

  @Override
  public List<double[]> batch(int round, Supplier<List<double[]>> proposal) {
    return store.batch(round, proposal);
  }

  @Override
  public boolean isSimulated(int round) {
    List<double[][]> batches = store.batches();
    return round <= batches.size() && runs.missing(lift(List.of(batches.get(round - 1)))) == 0;
  }

  @Override
  public Responses responses(List<double[]> points) {
    List<double[]> lifted = lift(points);
    return new Responses(
        points.size(),
        runs.outputs().stream()
            .map(output -> new Transforms(runs).settled(lifted, output, false).coordinates(false))
            .toList());
  }

  @Override
  public List<OutputRuns> outputs(List<double[]> points) {
    return runs.outputs().stream()
        .map(output -> new Transforms(runs).of(lift(points), output))
        .toList();
  }

  private List<double[]> lift(List<double[]> points) {
    return points.stream().map(point -> reduction.lift(point)).toList();
  }
}

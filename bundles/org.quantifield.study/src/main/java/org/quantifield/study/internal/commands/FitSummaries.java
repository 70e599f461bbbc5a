package org.quantifield.study.internal.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.ScreeningSummary;
import org.quantifield.results.internal.SurrogateSummary;
import org.quantifield.screening.internal.GlobalHessian;
import org.quantifield.screening.internal.Sensitivities;
import org.quantifield.study.internal.fit.Fit;
import org.quantifield.study.internal.fit.Screening;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.FastSvd;

/** Describes the screening and the surrogate for the summary. */
final class FitSummaries {
  private FitSummaries() {}

  static ScreeningSummary screening(Screening screening, List<FieldName> maps) {
    Map<String, ScreeningSummary.Measures> byOutput = new LinkedHashMap<>();
    screening
        .byOutput()
        .forEach(
            (name, measures) ->
                byOutput.put(
                    name,
                    measures(
                        screening, measures, Optional.ofNullable(screening.hessians().get(name)))));
    boolean single = byOutput.size() == 1;
    return new ScreeningSummary(
        single
            ? byOutput.values().iterator().next()
            : measures(screening, screening.measures(), Optional.empty()),
        single ? Map.of() : byOutput,
        screening.kept(),
        screening.onStar(),
        maps);
  }

  private static ScreeningSummary.Measures measures(
      Screening screening, Sensitivities measures, Optional<GlobalHessian> hessian) {
    List<String> names = screening.names();
    List<String> kept = screening.kept();
    return new ScreeningSummary.Measures(
        IntStream.range(0, names.size())
            .mapToObj(
                j ->
                    new ScreeningSummary.Effect(
                        names.get(j),
                        measures.first()[j],
                        measures.second()[j],
                        kept.contains(names.get(j)),
                        measures.isNonlinear(j)))
            .toList(),
        Arrays.stream(measures.ranking()).mapToObj(names::get).toList(),
        hessian.map(full -> full.alphaMax()).orElse(Double.NaN),
        hessian.map(full -> full.linearity()).orElse(Double.NaN));
  }

  static SurrogateSummary surrogate(
      RunSet runs, Fit fit, boolean reused, List<double[]> suggestions) {
    return new SurrogateSummary(
        runs.study().method().common().name(),
        fit.simulatedPoints().size(),
        fit.lifting().map(use -> use.pairing().coarse().size()).orElse(0),
        fit.error(),
        Double.isNaN(fit.error())
            ? "none"
            : fit.checks().isEmpty() ? "leave-one-out" : "validation",
        SurrogateSummary.Stop.valueOf(fit.stop().name()),
        reused,
        fit.choices(),
        fit.history().stream()
            .map(step -> new SurrogateSummary.Step(step.solves(), step.error()))
            .toList(),
        IntStream.range(0, fit.outputs().size())
            .mapToObj(
                k ->
                    output(
                        runs.outputs().get(k).name(),
                        fit.outputs().get(k),
                        fit.simulatedPoints().size()))
            .toList(),
        suggestions.stream().map(runs.study()::byName).toList());
  }

  private static SurrogateSummary.OfOutput output(String name, Fit.OfOutput fit, int simulated) {
    return new SurrogateSummary.OfOutput(
        name,
        fit.mixing().length,
        fit.accuracy().error(),
        fit.singularValues(),
        FastSvd.errorCurve(fit.singularValues()),
        fit.accuracy().simulated(),
        fit.accuracy().predicted(),
        Arrays.stream(fit.leaveOneOut()).limit(simulated).toArray(),
        fit.exponentials().isPresent(),
        fit.choices());
  }
}

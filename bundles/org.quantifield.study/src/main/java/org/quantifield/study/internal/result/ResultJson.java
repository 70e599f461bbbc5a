package org.quantifield.study.internal.result;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Json;
import org.quantifield.screening.internal.GlobalHessian;
import org.quantifield.screening.internal.Sensitivities;
import org.quantifield.simulation.internal.Layout;
import org.quantifield.simulation.internal.Tally;
import org.quantifield.study.internal.input.Study;
import org.quantifield.surrogate.internal.FastSvd;

/** The JSON form of results, which is a contract: keys may be added, never changed. */
public final class ResultJson {
  private static final int VERSION = 1;

  private ResultJson() {}

  /** For solve and predict. */
  public static Json of(PointResult result) {
    Json outputs = new Json();
    Json ranges = new Json();
    for (PointResult.OfOutput own : result.outputs()) {
      outputs.put(own.output().name(), own.values());
      ranges.put(own.output().name(), own.extremes().json());
    }
    return counts(result.layout(), result.tally())
        .put("outputs", outputs)
        .put("ranges", ranges)
        .put("estimatedError", result.estimatedError())
        .put("warnings", result.warnings());
  }

  /** For run, screen and summary.json. */
  public static Json of(StudyResult result) {
    Study study = result.study();
    Json json = new Json().put("version", VERSION).put("title", study.title());
    json.putAll(counts(result.layout(), result.tally())).put("parameters", study.names());
    json.putAll(InputJson.of(study));
    result.screening().ifPresent(own -> json.put("screening", screening(own)));
    if (!result.scenarios().isEmpty()) {
      json.put("surrogate", surrogate(result));
      Json scenarios = new Json();
      Json fields = new Json();
      for (ScenarioResult scenario : result.scenarios()) {
        scenarios.put(scenario.name(), ScenarioJson.places(scenario, study));
        fields.put(scenario.name(), ScenarioJson.fields(scenario));
      }
      json.put("scenarios", scenarios).put("fields", fields);
    }
    Json seconds = new Json();
    result.seconds().forEach((phase, time) -> seconds.put(phase, Math.rint(time * 1e4) / 1e4));
    return json.put("seconds", seconds).put("warnings", result.warnings());
  }

  private static Json counts(Layout layout, Tally tally) {
    return new Json()
        .put("nodes", layout.mesh().map(own -> own.nodeCount()).orElse(0))
        .put(
            "solves",
            new Json()
                .put("new", tally.started())
                .put("reused", tally.reused())
                .put("failed", tally.failed()));
  }

  /** A number for each name. */
  static Json byName(List<String> names, IntToDoubleFunction value) {
    Json json = new Json();
    IntStream.range(0, names.size()).forEach(j -> json.put(names.get(j), value.applyAsDouble(j)));
    return json;
  }

  private static Json screening(Screening screening) {
    List<String> names = screening.names();
    Json outputs = new Json();
    screening
        .byOutput()
        .forEach(
            (name, own) ->
                outputs.put(
                    name,
                    measures(names, own, Optional.ofNullable(screening.hessians().get(name)))));
    Optional<GlobalHessian> only =
        screening.hessians().values().stream()
            .findFirst()
            .filter(own -> screening.hessians().size() == 1);
    Json json = measures(names, screening.measures(), only);
    json.put("kept", screening.kept()).put("design", screening.onStar() ? "star" : "regression");
    return screening.byOutput().size() > 1 ? json.put("outputs", outputs) : json;
  }

  private static Json measures(
      List<String> names, Sensitivities own, Optional<GlobalHessian> hessian) {
    return new Json()
        .put("S", byName(names, j -> own.first()[j]))
        .put("S2", byName(names, j -> own.second()[j]))
        .put("ranking", Arrays.stream(own.ranking()).mapToObj(names::get).toList())
        .put(
            "nonlinear",
            IntStream.range(0, names.size()).filter(own::isNonlinear).mapToObj(names::get).toList())
        .put("alphaMax", hessian.map(full -> full.alphaMax()).orElse(Double.NaN))
        .put("D", hessian.map(full -> full.linearity()).orElse(Double.NaN));
  }

  private static Json surrogate(StudyResult result) {
    Json json = new Json().put("method", result.study().method().common().name());
    if (result.surrogate().isEmpty()) {
      int samples = result.scenarios().get(0).outputs().get(0).samples();
      return json.put("points", samples)
          .put("rank", Double.NaN)
          .put("estimatedError", Double.NaN)
          .put("errorFrom", "no surrogate");
    }
    StudyResult.Fitted fitted = result.surrogate().get();
    Fit fit = fitted.fit();
    json.put("points", fit.points().size())
        .put("rank", fit.rank())
        .put("estimatedError", fit.error());
    json.put(
        "errorFrom",
        Double.isNaN(fit.error())
            ? "none"
            : fit.checks().isEmpty() ? "leave-one-out" : "validation");
    json.put("stopped", fitted.stopped()).put("reused", fitted.reused());
    fit.choices()
        .forEach(
            (key, text) -> {
              switch (key) {
                case "level" -> json.put(key, Integer.parseInt(text));
                case "shape" -> json.put(key, Double.parseDouble(text));
                default -> json.put(key, text);
              }
            });
    json.put(
        "history",
        fit.history().stream()
            .map(
                step -> new Json().put("solves", step.solves()).put("estimatedError", step.error()))
            .toList());
    Json outputs = new Json();
    Json leaveOneOut = new Json();
    for (int k = 0; k < fit.outputs().size(); k++) {
      Fit.OfOutput own = fit.outputs().get(k);
      String name = result.layout().outputs().get(k).name();
      outputs.put(
          name,
          new Json()
              .put("rank", own.mixing().length)
              .put("estimatedError", own.accuracy().error())
              .put("singularValues", own.singularValues())
              .put("truncationErrors", FastSvd.errorCurve(own.singularValues()))
              .put("simulated", own.accuracy().simulated())
              .put("predicted", own.accuracy().predicted()));
      leaveOneOut.put(name, own.leaveOneOut());
    }
    List<String> names = result.study().names();
    return json.put("outputs", outputs)
        .put("leaveOneOut", leaveOneOut)
        .put(
            "suggestions",
            fitted.suggestions().stream().map(point -> byName(names, j -> point[j])).toList());
  }
}

package org.quantifield.cli.internal.serve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.Location;
import org.quantifield.simulation.internal.Output;
import org.quantifield.simulation.internal.ParameterValues;
import org.quantifield.study.internal.checks.ExtrapolationChecks;
import org.quantifield.study.internal.evaluate.FittedStudy;
import org.quantifield.study.internal.evaluate.PointPredictor;

/**
 * A surrogate as a model. Its one input holds the parameters, and each output or quantity is one
 * vector: a field at the study's probes if it has any, and else whole. Thread-safe.
 */
public final class SurrogateModel {
  /** The name that UM-Bridge's models have by habit. */
  public static final String NAME = "forward";

  private static final Set<String> DERIVATIVES =
      Set.of("/Gradient", "/ApplyJacobian", "/ApplyHessian");

  private final FittedStudy fitted;
  private final PointPredictor predictor;
  private final ExtrapolationChecks checks;
  private final Progress progress;
  private final Set<List<String>> reported = ConcurrentHashMap.newKeySet();

  /** For a study that is loaded. The listener hears each kind of finding about a point once. */
  public SurrogateModel(FittedStudy fitted, Progress progress) {
    this.fitted = fitted;
    this.progress = progress;
    predictor = new PointPredictor(fitted);
    checks = new ExtrapolationChecks(fitted);
  }

  /** The length of each output vector, by its name. */
  public Map<String, Integer> outputSizes() {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    predictor
        .outputs()
        .forEach(
            output ->
                sizes.put(
                    output.name(),
                    isProbed(output) ? fitted.geometry().places(output).size() : output.size()));
    return sizes;
  }

  private boolean isProbed(Output output) {
    return output.location() != Location.GLOBAL && !fitted.study().probes().isEmpty();
  }

  Json info() {
    return new Json().put("protocolVersion", 1.0).put("models", List.of(NAME));
  }

  /** The answer to a POST. */
  Json answer(String route, byte[] body) throws RefusedRequest {
    if (!DERIVATIVES.contains(route)
        && !Set.of("/ModelInfo", "/InputSizes", "/OutputSizes", "/Evaluate").contains(route)) {
      throw new RefusedRequest(404, "UnsupportedFeature", "There is no such route.");
    }
    ModelRequest request = ModelRequest.parse(body);
    if (!request.name().equals(NAME)) {
      throw new RefusedRequest(400, "ModelNotFound", "The only model is called " + NAME + ".");
    }
    return switch (route) {
      case "/ModelInfo" ->
          new Json()
              .put(
                  "support",
                  new Json()
                      .put("Evaluate", true)
                      .put("Gradient", false)
                      .put("ApplyJacobian", false)
                      .put("ApplyHessian", false));
      case "/InputSizes" -> new Json().put("inputSizes", List.of(fitted.study().names().size()));
      case "/OutputSizes" ->
          new Json()
              .put(
                  "outputSizes",
                  request.wholeFields()
                      ? predictor.outputs().stream().map(Output::size).toList()
                      : List.copyOf(outputSizes().values()));
      case "/Evaluate" -> evaluate(request);
      default ->
          throw new RefusedRequest(400, "UnsupportedFeature", "The model gives no derivatives.");
    };
  }

  private Json evaluate(ModelRequest request) throws RefusedRequest {
    List<String> names = fitted.study().names();
    if (request.input().size() != 1 || request.input().get(0).length != names.size()) {
      throw RefusedRequest.invalid(
          "The input must be one list with a value for each of: " + Names.list(names) + ".");
    }
    double[] point = request.input().get(0);
    Optional<String> fault = ParameterValues.fault(fitted.study().parameters(), point);
    if (fault.isPresent()) {
      throw RefusedRequest.invalid(fault.get());
    }
    checks.of(point).stream()
        .filter(finding -> reported.add(List.of(finding.id(), finding.subject())))
        .forEach(this::report);
    return new Json()
        .put(
            "output",
            predictor.outputs().stream()
                .map(
                    output ->
                        isProbed(output) && !request.wholeFields()
                            ? predictor.atPlaces(output, point)
                            : predictor.whole(output, point))
                .toList());
  }

  private synchronized void report(Finding finding) {
    finding.reportTo(progress);
  }
}

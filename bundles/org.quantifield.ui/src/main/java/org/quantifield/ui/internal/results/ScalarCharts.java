package org.quantifield.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Numbers;
import org.quantifield.report.internal.chart.Chart;
import org.quantifield.report.internal.chart.ChartGrid;
import org.quantifield.report.internal.chart.InputCharts;
import org.quantifield.report.internal.chart.LimitCharts;
import org.quantifield.report.internal.chart.Variable;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.whatif.WhatIf;
import org.quantifield.ui.internal.model.Staleness;
import org.quantifield.ui.internal.model.Variables;

/**
 * What the viewer draws of an output that is one number: its density, and how it responds to each
 * parameter.
 */
record ScalarCharts(Shown shown, Optional<Supposed> supposed) {
  // A response curve passes through so many predictions.
  private static final int POINTS = 25;

  /** From the stored results alone, which is quick. */
  Chart stored() {
    return chart(storedDensity(), List.of());
  }

  /** With the response curves if there is a surrogate. Not for the UI thread. */
  Chart whole(Progress progress) {
    try {
      if (supposed.isEmpty() && Staleness.of(shown.study()).changesMaps()) {
        return stored();
      }
      WhatIf engine = Surrogates.of(shown, progress);
      Output output = Surrogates.output(engine, shown);
      List<Chart> density =
          supposed
              .flatMap(Supposed::scenario)
              .map(scenario -> List.of(density(engine.at(output, 0, scenario, progress))))
              .orElseGet(this::storedDensity);
      return chart(density, InputCharts.responses(responses(engine, output, progress)));
    } catch (InputException e) {
      return stored(); // The what-if view says why there is no surrogate.
    }
  }

  private Chart chart(List<Chart> density, List<Chart> responses) {
    ResultField field = supposed.map(Supposed::field).orElse(shown.field());
    double value = field.field().values()[0];
    String text =
        field.scale().isCategorical()
            ? field.scale().categories().getOrDefault((int) value, "undefined")
            : Double.isNaN(value)
                ? "undefined"
                : shown.output().places().stream()
                    .map(at -> at.statistics())
                    .filter(
                        point ->
                            field == shown.field() && point.get(field.name().statistic()) == value)
                    .map(point -> point.describe(field.name().statistic()))
                    .findFirst()
                    .orElse(Numbers.rounded(value, 5));
    return new ChartGrid(
            shown.heading() + ": " + field.title() + " = " + text,
            Stream.concat(density.stream(), responses.stream()).toList())
        .chart();
  }

  private List<Chart> storedDensity() {
    return shown.output().places().stream().map(at -> density(at.statistics())).toList();
  }

  private Chart density(PointStatistics point) {
    return LimitCharts.compared(shown.heading(), Map.of("", point.curve()), shown.limits());
  }

  /** Through the what-if's values, or else through the centre. */
  private List<InputCharts.Response> responses(WhatIf engine, Output output, Progress progress) {
    List<Parameter> parameters = engine.study().parameters();
    double[] held =
        supposed.flatMap(Supposed::point).orElseGet(() -> engine.study().point(List.of()));
    double result = engine.predict(output, held).values()[0];
    List<InputCharts.Response> responses = new ArrayList<>();
    for (int j = 0; j < held.length; j++) {
      progress.checkCancelled();
      Parameter parameter = parameters.get(j);
      double[] inputs = Variables.sweep(parameter, POINTS);
      double[] outputs = new double[inputs.length];
      double[] point = held.clone();
      for (int k = 0; k < inputs.length; k++) {
        point[j] = inputs[k];
        outputs[k] = engine.predict(output, point).values()[0];
      }
      responses.add(
          new InputCharts.Response(
              Variables.of(engine.study(), parameter, inputs),
              Variable.ofOutput(shown.heading(), outputs, shown.limits()),
              Variables.position(parameter, held[j]),
              result));
    }
    return responses;
  }
}

package org.quantifield.report.internal.section;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.report.internal.render.ColorMap;
import org.quantifield.report.internal.render.ColorScale;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.folder.FieldFiles;
import org.quantifield.results.internal.folder.StoredResults;

/**
 * The fields of all scenarios. A statistic can have the same colours in each of them. A field is
 * read only while it is drawn, on any thread.
 */
public final class Maps implements AutoCloseable {
  // An output whose logarithm was fitted gets logarithmic colours, if its ends differ by this
  // factor.
  private static final double DECADES = 100;

  private final StoredResults results;
  private final Optional<Gallery> gallery;
  private final Map<String, FieldFiles> files = new HashMap<>();
  private final Map<FieldName, ColorScale> scales = new ConcurrentHashMap<>();

  /** Opens the files. */
  public Maps(StoredResults results, Optional<Gallery> gallery) {
    this.results = results;
    this.gallery = gallery;
    try {
      summary()
          .scenarios()
          .forEach(scenario -> files.put(scenario.name(), results.openStatistics(scenario)));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  StoredResults results() {
    return results;
  }

  Summary summary() {
    return results.summary();
  }

  /** Empty if there is no mesh, or no memory to draw it. */
  Optional<Gallery> gallery() {
    return gallery;
  }

  FieldFiles files(ScenarioSummary scenario) {
    return files.get(scenario.name());
  }

  /** The outputs of a scenario. */
  List<OutputFigures> outputs(ScenarioSummary scenario) {
    return scenario.outputs().stream()
        .map(output -> new OutputFigures(this, scenario, output))
        .toList();
  }

  /** An output of a scenario. */
  OutputFigures output(ScenarioSummary scenario, String name) {
    return new OutputFigures(this, scenario, scenario.output(name).orElseThrow());
  }

  /** An output in each scenario. */
  List<OutputFigures> inEachScenario(String name) {
    return summary().scenarios().stream().map(scenario -> output(scenario, name)).toList();
  }

  /**
   * A field at the time that its output is shown at, in the colours of all scenarios or of its own.
   */
  ResultField read(OutputFigures output, FieldName name, boolean shared) {
    ResultField field = ResultField.read(files(output.scenario()), name, output.time());
    return field.withScale(
        shared && files.size() > 1
            ? scales.computeIfAbsent(name, key -> onPaper(name, sharedScale(name)))
            : onPaper(name, field.scale()));
  }

  private ColorScale sharedScale(FieldName name) {
    double[] values =
        inEachScenario(name.output()).stream()
            .filter(output -> files(output.scenario()).names().contains(name))
            .map(output -> ResultField.read(files(output.scenario()), name, output.time()).scale())
            .flatMapToDouble(
                scale ->
                    scale.isCategorical()
                        ? scale.categories().keySet().stream().mapToDouble(category -> category)
                        : DoubleStream.of(scale.min(), scale.max()))
            .toArray();
    return ResultField.scale(name.statistic().kind(), values, summary());
  }

  /**
   * Most of a part lies near the low end of a scale, so that end is pale. Values and scatter differ
   * in hue, since their maps often look alike.
   */
  ColorScale onPaper(FieldName name, ColorScale linear) {
    ColorScale scale =
        spansDecades(name, linear) ? linear.toLogarithmic(new double[] {linear.min()}) : linear;
    return switch (name.statistic().kind()) {
      case MEAN, QUANTILE, EXCEEDANCE -> scale.withColors(ColorMap.HEAT);
      case STD, SURROGATE_ERROR -> scale.withColors(ColorMap.BLUES);
      default -> scale;
    };
  }

  private boolean spansDecades(FieldName name, ColorScale scale) {
    return scale.min() > 0
        && scale.max() > DECADES * scale.min()
        && name.statistic().kind() != Statistic.Kind.EXCEEDANCE
        && summary().surrogate().outputs().stream()
            .anyMatch(output -> output.logarithmic() && output.name().equals(name.output()));
  }

  @Override
  public void close() {
    files.values().forEach(FieldFiles::close);
  }
}

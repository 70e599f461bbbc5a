package org.quantifield.study.internal.input;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.results.internal.Statistic;
import org.quantifield.statistics.internal.Request;
import org.quantifield.statistics.internal.Sampling;

/**
 * The {@code statistics} of a study.
 *
 * @param quantileLabels the probabilities as the user wrote them, which key the results
 * @param limitLabels likewise
 * @param samples empty if the count is to be chosen
 */
public record StatisticsOptions(
    Request request,
    List<String> quantileLabels,
    List<String> limitLabels,
    OptionalInt samples,
    Sampler sampler,
    long seed,
    boolean sobol) {

  /** The most samples. */
  public static final int MAX_SAMPLES = 1 << 20;

  private static final int MAX_LEVELS = 100;

  static StatisticsOptions read(Setting setting) {
    setting.allow("quantiles", "samples", "sampler", "estimator", "seed", "exceedance", "sobol");
    Setting given = setting.get("quantiles");
    SortedMap<Double, String> quantiles =
        given.isPresent()
            ? levels(given)
            : new TreeMap<>(Map.of(0.5, "0.5", 0.68, "0.68", 0.9, "0.9"));
    for (Setting item : given.asList()) {
      if (item.asNumber() <= 0 || item.asNumber() >= 1) {
        throw item.error(
            item.asText() + " is no probability between 0 and 1",
            "Write the 95 % quantile as 0.95, with a decimal point.");
      }
    }
    SortedMap<Double, String> limits = levels(setting.get("exceedance"));
    Setting samples = setting.get("samples");
    return new StatisticsOptions(
        new Request(
            keys(quantiles),
            setting.get("estimator").asChoice(Request.Estimator.EXACT),
            keys(limits)),
        List.copyOf(quantiles.values()),
        List.copyOf(limits.values()),
        samples.isPresent() ? OptionalInt.of(samples.asInt(1, MAX_SAMPLES)) : OptionalInt.empty(),
        setting.get("sampler").asChoice(Sampler.SOBOL),
        setting.get("seed").asInt(0, Integer.MAX_VALUE, 1),
        setting.get("sobol").asBoolean(false));
  }

  private static SortedMap<Double, String> levels(Setting list) {
    SortedMap<Double, String> levels = new TreeMap<>();
    list.asList().forEach(item -> levels.putIfAbsent(item.asNumber(), item.asText().strip()));
    if (levels.size() > MAX_LEVELS) {
      throw list.error(
          "there are over " + MAX_LEVELS + " of these", "Each is a field; ask for fewer.");
    }
    return levels;
  }

  private static double[] keys(SortedMap<Double, String> levels) {
    return levels.keySet().stream().mapToDouble(level -> level).toArray();
  }

  /** The labels of the quantiles that leave less than some probability on one side. */
  public List<String> rarerThan(double probability) {
    double[] quantiles = request.quantiles();
    // 1 - 0.9 is a little less than 0.1.
    return IntStream.range(0, quantiles.length)
        .filter(k -> Math.min(quantiles[k], 1 - quantiles[k]) < probability * (1 - 1e-9))
        .mapToObj(quantileLabels::get)
        .toList();
  }

  /** The same sampling for one statistic, and nothing else but the moments. A quantile is exact. */
  public StatisticsOptions only(Statistic statistic) {
    List<String> level = List.of(statistic.argument());
    List<String> quantiles = statistic.kind() == Statistic.Kind.QUANTILE ? level : List.of();
    List<String> limits = statistic.kind() == Statistic.Kind.EXCEEDANCE ? level : List.of();
    return new StatisticsOptions(
        new Request(numbers(quantiles), Request.Estimator.EXACT, numbers(limits)),
        quantiles,
        limits,
        samples,
        sampler,
        seed,
        statistic.kind().group() == Statistic.Group.SOBOL);
  }

  private static double[] numbers(List<String> labels) {
    return labels.stream().mapToDouble(label -> Numbers.parse(label).orElseThrow()).toArray();
  }

  /** The same with Sobol indices. */
  public StatisticsOptions withSobol() {
    return new StatisticsOptions(
        request, quantileLabels, limitLabels, samples, sampler, seed, true);
  }

  /** The sampling of so many points. */
  public Sampling sampling(int count) {
    return new Sampling(sampler, count, seed);
  }
}

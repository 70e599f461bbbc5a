import java.nio.file.Path;
import java.util.Map;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.study.Analysis;
import org.quantifield.study.Results;
import org.quantifield.study.Statistics;

/** How far does a steel cantilever bend? The model is Java code. Units: N and mm. */
public class Cantilever {
  private static final String STUDY =
      """
      parameters:
        load: {distribution: {type: normal, mean: 1000, std: 100}}
        height: {range: [38, 42]}
      statistics: {quantiles: [0.95], exceedance: [18], sobol: true}
      """;

  /** F L^3 / (3 E I), for a bar 1,000 long and 20 wide. */
  static Dataset bend(Map<String, Double> point) {
    double inertia = 20 * Math.pow(point.get("height"), 3) / 12;
    return Dataset.of(Field.scalar("tip", point.get("load") * 1e9 / (3 * 210e3 * inertia)));
  }

  public static void main(String[] arguments) {
    Results results =
        Analysis.parse(STUDY, Path.of("cantilever.study.yaml"))
            .with("method.tolerance", "0.001")
            .withModel("cantilever 1", Cantilever::bend)
            .run();
    results.warnings().forEach(System.err::println);

    Statistics tip = results.statistics("base", "tip").get(0);
    System.out.println("simulations: " + results.newSolves());
    System.out.println("mean: " + tip.mean());
    System.out.println("95 % quantile: " + tip.quantile(0.95));
    System.out.println("P(tip > 18): " + tip.exceedance(18));
    System.out.println("share of the load: " + tip.sobolTotal("load"));
    System.out.println("at 1,100 N: " + results.predict(Map.of("load", 1100.0)).values("tip")[0]);
  }
}

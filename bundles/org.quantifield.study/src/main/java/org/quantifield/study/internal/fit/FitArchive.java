package org.quantifield.study.internal.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.collocation.internal.PolynomialBasis;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.screening.internal.ReducedBasis;
import org.quantifield.study.internal.method.Families;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Refinement;
import org.quantifield.surrogate.internal.coarse.CoarseUse;
import org.quantifield.surrogate.internal.coarse.LiftedBasis;
import org.quantifield.surrogate.internal.family.RunLookup;
import org.quantifield.surrogate.internal.logarithm.Exponentials;

/** A {@link Fit} in a file, as docs/stored-formats.md describes it. */
final class FitArchive {

  // From this version of the format on, each output names its form.
  private static final int FORMS = 2;

  private FitArchive() {}

  static void write(Fit fit, Archive.Writer out) {
    out.text(fit.digest())
        .matrix(Dense.of(fit.points()))
        .matrix(Dense.of(fit.checks()))
        .matrix(Dense.of(fit.failed()))
        .matrix(Dense.of(fit.suggestions()));
    List<Basis> bases =
        Stream.concat(Stream.of(fit.basis()), fit.outputs().stream().map(Fit.OfOutput::basis))
            .distinct()
            .toList();
    out.list(bases, basis -> basis.write(out));
    out.list(fit.outputs(), output -> write(output, bases, out));
    write(fit.choices(), out);
    out.list(fit.history(), step -> out.integer(step.solves()).numbers(step.error()))
        .text(fit.stop().name());
    out.list(fit.coarse().stream().toList(), use -> use.write(out));
  }

  private static void write(Fit.OfOutput output, List<Basis> bases, Archive.Writer out) {
    Fit.Accuracy accuracy = output.accuracy();
    out.numbers(output.singularValues()).matrix(output.mixing()).matrix(output.weights());
    out.numbers(accuracy.error()).numbers(accuracy.field()).numbers(accuracy.widening());
    out.numbers(accuracy.simulated()).numbers(accuracy.predicted()).numbers(output.leaveOneOut());
    write(output.choices(), out.integer(bases.indexOf(output.basis())));
    out.list(
        output.exponentials().stream().toList(),
        known -> out.numbers(known.factors()).numbers(known.errors()));
  }

  private static void write(Map<String, String> choices, Archive.Writer out) {
    out.list(List.copyOf(choices.keySet()), key -> out.text(key).text(choices.get(key)));
  }

  static Fit read(Archive.Reader in) {
    String digest = in.text();
    List<double[]> points = List.of(in.matrix());
    List<double[]> checks = List.of(in.matrix());
    List<double[]> failed = List.of(in.matrix());
    List<double[]> suggestions = List.of(in.matrix());
    List<Basis> bases = in.version() < FORMS ? List.of(basis(in)) : in.list(() -> basis(in));
    return new Fit(
        digest,
        points,
        checks,
        failed,
        suggestions,
        bases.get(0),
        in.list(() -> output(in, bases)),
        choices(in),
        in.list(() -> new Refinement.Step(in.integer(), in.numbers()[0])),
        FittedDesign.Stop.valueOf(in.text()),
        in.version() < FORMS
            ? Optional.empty()
            : in.list(() -> CoarseUse.read(in)).stream().findFirst());
  }

  private static Fit.OfOutput output(Archive.Reader in, List<Basis> bases) {
    boolean named = in.version() >= FORMS;
    return new Fit.OfOutput(
        in.numbers(),
        in.matrix(),
        in.matrix(),
        new Fit.Accuracy(in.numbers()[0], in.numbers(), in.numbers(), in.numbers(), in.numbers()),
        in.numbers(),
        bases.get(named ? in.integer() : 0),
        named ? choices(in) : Map.of(),
        named
            ? in.list(() -> Exponentials.of(in.numbers(), in.numbers())).stream().findFirst()
            : Optional.empty());
  }

  private static Map<String, String> choices(Archive.Reader in) {
    Map<String, String> choices = new LinkedHashMap<>();
    for (int left = in.integer(); left > 0; left--) {
      choices.put(in.text(), in.text());
    }
    return choices;
  }

  private static Basis basis(Archive.Reader in) {
    String kind = in.text();
    return switch (kind) {
      case PolynomialBasis.KIND -> PolynomialBasis.read(in);
      case LiftedBasis.KIND -> LiftedBasis.read(in, () -> basis(in));
      case RunLookup.KIND -> RunLookup.read(in);
      case ReducedBasis.KIND -> ReducedBasis.read(in, () -> basis(in));
      default ->
          Families.read(kind, in)
              .orElseThrow(() -> new IllegalStateException("Unknown kind of basis: " + kind));
    };
  }
}

package org.quantifield.ui.internal.pages;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.collocation.internal.Growth;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.ExtensionPoint;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.metamodel.internal.Kernels;
import org.quantifield.study.internal.method.Methods;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.FormRow;
import org.quantifield.ui.internal.form.ListRows;
import org.quantifield.ui.internal.form.RowsPanel;
import org.quantifield.ui.internal.rows.EditedStudy;
import org.quantifield.ui.internal.yaml.Typed;

/** The method, the screening, and the statistics to compute. */
final class MethodPage extends FormPage {
  private static final Map<String, String> METHODS = new LinkedHashMap<>();

  static {
    METHODS.put("auto", "A metamodel that grows until its estimated error meets the tolerance.");
    METHODS.put("rbf", "Radial basis functions on a fixed design.");
    METHODS.put("collocation", "Polynomials on a fixed sparse or tensor grid.");
    METHODS.put("adaptive", "A sparse grid that grows in the parameters that matter.");
    METHODS.put("sampling", "A simulation for every sample, with no surrogate.");
  }

  private final RowsPanel left = rows(column(50));
  private final RowsPanel right = rows(column(50));

  MethodPage(Composite parent, EditedStudy editor) {
    super(parent, editor);
  }

  @Override
  void describe(Supplier<Form> forms) {
    Form form = forms.get();
    method(form.at("method"), form.at("simulator").shown("type", "").equalsIgnoreCase("recorded"));
    screening(form.at("screening"));
    left.show(form.rows());
    Form other = forms.get();
    statistics(other.at("statistics"));
    other.heading("Probes");
    ListRows.points(other, "probes", "Point", "Its statistics go into the summary and the report");
    right.show(other.rows());
  }

  private static void method(Form method, boolean recorded) {
    method.heading("Method");
    method.type(
        "Type",
        "How the simulations become statistics",
        recorded ? List.of("auto", "rbf") : METHODS.keySet(),
        "auto",
        type -> Methods.keys(type, recorded));
    String type = method.shown("type", "auto").toLowerCase(Locale.ROOT);
    method.note(METHODS.getOrDefault(type, ""));
    if (type.equals("rbf")) {
      extension(method, "kernel", "Kernel", Kernels.POINT, List.of(Form.DEFAULT, "auto"));
      method.choice(
          "trend",
          "Trend",
          "The polynomial under the kernels",
          Form.DEFAULT,
          "auto",
          "none",
          "constant",
          "linear",
          "diagonal",
          "quadratic");
      method.value("shape", "Shape", "automatic", "The kernel's length; larger is flatter");
      if (!recorded) {
        method.value("extraPoints", "Extra points", "0", "Simulations besides the star");
      }
    } else if (type.equals("collocation")) {
      extension(method, "rule", "Rule", Growth.RULES, List.of(Form.DEFAULT));
      method.value(
          "level", "Level", "1", "A higher level is more exact, and takes more simulations");
      method.choice("grid", "Grid", "A tensor grid suits few parameters only", "sparse", "tensor");
    } else if (!type.equals("sampling")) {
      method.value(
          "tolerance",
          "Tolerance",
          "0.05",
          "The error to reach, as a fraction of the standard deviation");
      method.value("maxSolves", "Most simulations", "automatic", "The budget");
    }
    if (!type.equals("sampling") && !recorded) {
      method.value(
          "validation",
          "Validation runs",
          "automatic",
          "Further simulations that only test the surrogate");
    }
    method.rest();
  }

  /** A kernel or a rule of any bundle, followed by the settings that it declares. */
  private static <T> void extension(
      Form method, String key, String label, ExtensionPoint<T> point, List<String> special) {
    Map<String, Extension<T>> known = point.byId();
    Form nested = method.at(key);
    boolean expanded = method.get(key).isMap();
    String id = expanded ? nested.shown("type", Form.DEFAULT) : method.shown(key, Form.DEFAULT);
    Optional<Extension<T>> chosen = Names.find(id, known.keySet()).map(known::get);
    method.add(
        FormRow.choice(
            method.id(key),
            label,
            chosen.map(one -> one.attribute("description")).orElse("Built in, or from a plug-in"),
            Stream.concat(special.stream(), known.keySet().stream()).toList(),
            id,
            word ->
                method.edit(
                    text ->
                        word.equals(Form.DEFAULT)
                            ? text.remove(method.path(key))
                            : text.set(method.path(key), YamlWords.text(word)))));
    Set<String> keys = new LinkedHashSet<>(chosen.map(one -> one.settings()).orElse(List.of()));
    nested.keys().stream().filter(name -> !name.equalsIgnoreCase("type")).forEach(keys::add);
    for (String name : keys) {
      method.add(
          FormRow.text(
              nested.id(name),
              Form.INDENT + name,
              "A setting of " + id,
              "",
              nested.shown(name, ""),
              typed ->
                  method.edit(
                      text ->
                          typed.isEmpty()
                              ? text.remove(nested.path(name))
                              : text.set(nested.path("type"), YamlWords.text(id))
                                  .set(nested.path(name), Typed.value(typed)))));
    }
  }

  private static void screening(Form screening) {
    screening.heading("Screening");
    screening.value("keep", "Keep", "all", "The most parameters that the surrogate follows");
    screening.value(
        "threshold", "Threshold", "0", "The least S to keep, as a fraction of the largest");
    screening.choice(
        "dropped",
        "Dropped ones",
        "They stay as linear terms, or are fixed at the centre of their range",
        "linear",
        "mean");
    screening.rest();
  }

  private static void statistics(Form statistics) {
    statistics.heading("Statistics");
    statistics.list(
        "quantiles", "Quantiles", "0.5, 0.68, 0.9", "Probabilities; each gives a field");
    statistics.list(
        "exceedance",
        "Exceedance",
        "none",
        "For each value, a map of the probability of exceeding it");
    statistics.choice(
        "sobol",
        "Sobol indices",
        "Each parameter's share of the variance, as fields",
        "false",
        "true");
    statistics.value("samples", "Samples", "automatic", "Evaluations of the surrogate");
    statistics.choice(
        "sampler", "Sampler", "Scrambled Sobol points converge faster", "sobol", "random");
    statistics.choice(
        "estimator", "Estimator", "Exact order statistics, or the P² approximation", "exact", "p2");
    statistics.value("seed", "Seed", "1", "The same seed gives the same samples");
    statistics.rest();
  }
}

package org.quantifield.ui.internal.rows;

import java.util.List;
import org.quantifield.core.internal.Numbers;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.ui.internal.change.Uncertainty;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.FormRow;
import org.quantifield.ui.internal.preview.Part;
import org.quantifield.ui.internal.yaml.MadeUpValues;
import org.quantifield.ui.internal.yaml.YamlText;

/**
 * The rows of a number of the built-in solver, which can be made a parameter or a random field.
 *
 * @param form at the map that holds the number
 * @param stem the name that a new parameter should get
 */
public record UncertainRows(EditedStudy editor, Form form, String key, String stem) {
  private static final String FIXED = "not at all";
  private static final String WHOLE = "as a whole";
  private static final String FIELD = "from place to place";
  // A new random field varies over this share of the mesh's diagonal.
  private static final double CORRELATION_SHARE = 0.3;

  /** Adds the field, and below it what makes its value uncertain. */
  public void add(String label, String hint, String tip) {
    if (form.get(key).isMap()) {
      addKind(label, FIELD, form.at(key).shown("mean", "0"));
      addRandomField(form.at(key));
      return;
    }
    form.value(key, label, hint, tip + ". A number, or an expression");
    String name = form.shown(key, "").strip();
    if (form.top().at("parameters").keys().contains(name)) {
      ParameterRows parameter = new ParameterRows(form, editor, name, Form.INDENT);
      addKind(Form.INDENT + "Varies", WHOLE, Numbers.rounded(parameter.parameter().centre(), 6));
      parameter.addDistribution();
    } else if (!name.equals("steady") && !form.get(key).isList()) {
      form.beside(
          new FormRow.Action(
              "vary",
              "±",
              "Make this uncertain",
              () -> form.edit(text -> Uncertainty.vary(text, form.path(key), stem))));
    }
  }

  private void addKind(String label, String kind, String mean) {
    List<String> path = form.path(key);
    double length = CORRELATION_SHARE * editor.part().map(Part::diagonal).orElse(1.0);
    boolean positive = List.of("conductivity", "capacity", "coefficient").contains(key);
    form.add(
        FormRow.choice(
            form.id(key) + ":kind",
            label,
            "One uncertain number for the whole group, or a random field",
            key.equals("initial") ? List.of(FIXED, WHOLE) : List.of(FIXED, WHOLE, FIELD),
            kind,
            chosen ->
                form.edit(
                    text -> {
                      if (chosen.equals(FIELD)) {
                        return Uncertainty.spread(
                            text, path, Numbers.parse(mean).orElse(1), length, positive);
                      }
                      boolean madeUp =
                          MadeUpValues.within(text, List.of("parameters", form.shown(key, "")));
                      YamlText fixed = Uncertainty.replace(text, path, YamlWords.text(mean));
                      return chosen.equals(WHOLE)
                          ? Uncertainty.vary(fixed, path, stem)
                          : madeUp ? MadeUpValues.mark(fixed, List.of(path)) : fixed;
                    })));
  }

  private static void addRandomField(Form field) {
    String in = Form.INDENT;
    field.value("mean", in + "Mean", "", "A number, or an expression");
    field.value("std", in + "Std. deviation", "", "A number, or an expression");
    field.value("correlationLength", in + "Length", "", "The distance over which values are alike");
    field.value("terms", in + "Terms", "", "A count, or the share of the variance to keep: 95%");
    field.choice(
        "covariance",
        in + "Covariance",
        "How likeness falls off with distance",
        "exponential",
        "squared-exponential",
        "matern");
    field.choice("lognormal", in + "Lognormal", "Keeps the field above zero", "false", "true");
    field.rest();
  }
}

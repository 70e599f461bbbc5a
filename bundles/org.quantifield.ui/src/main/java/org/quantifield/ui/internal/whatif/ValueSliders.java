package org.quantifield.ui.internal.whatif;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.Output;
import org.quantifield.simulation.internal.ParameterValues;
import org.quantifield.study.internal.whatif.WhatIf;
import org.quantifield.ui.internal.form.DistributionRows;
import org.quantifield.ui.internal.model.Variables;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.results.Supposed;

/**
 * A slider and a number for each parameter, or a list for a choice, which redraw the prediction as
 * they change.
 */
final class ValueSliders implements Session.Question {
  private static final int STEPS = 200;

  private final Session session;
  private final double[] values;

  ValueSliders(Composite panel, Session session) {
    this.session = session;
    List<Parameter> parameters = session.engine().study().parameters();
    values = parameters.stream().mapToDouble(parameter -> parameter.centre()).toArray();
    Widgets.note(panel, "Move a slider, or type a value.", 1);
    Composite grid = Widgets.wide(Widgets.panel(panel, 3, 0), 1);
    ((GridLayout) grid.getLayout()).verticalSpacing = 1;
    ((GridLayout) grid.getLayout()).horizontalSpacing = 0;
    for (int j = 0; j < values.length; j++) {
      Parameter parameter = parameters.get(j);
      Widgets.label(grid, parameter.name().replaceFirst("^(.{7}).{2,}(.{4})$", "$1…$2"))
          .setToolTipText(Widgets.literal(parameter.name()));
      if (parameter.kind() == Parameter.Kind.CHOICE) {
        addList(grid, parameter, j);
      } else {
        addSlider(grid, parameter, j);
      }
    }
  }

  private void addList(Composite grid, Parameter parameter, int index) {
    Combo list =
        Widgets.wide(
            Widgets.combo(
                grid, "value." + parameter.name(), Widgets.literal(parameter.name()), () -> {}),
            2);
    ((GridData) list.getLayoutData()).horizontalIndent = 12;
    Widgets.offer(list, parameter.labels());
    list.select(parameter.labels().indexOf(parameter.text(values[index])));
    list.addListener(
        SWT.Selection, event -> set(index, parameter.parse(list.getText()).orElseThrow()));
  }

  private void addSlider(Composite grid, Parameter parameter, int index) {
    String tip =
        Widgets.literal(parameter.name())
            + ": "
            + spell(parameter, parameter.min())
            + " to "
            + spell(parameter, parameter.max());
    double[] stops = Variables.sweep(parameter, STEPS + 1);
    Scale slider =
        Widgets.id(Widgets.wide(new Scale(grid, SWT.HORIZONTAL), 1), "slider." + parameter.name());
    slider.setMaximum(stops.length - 1);
    slider.setSelection(nearest(stops, values[index]));
    slider.setToolTipText(tip);
    Text number = Widgets.id(new Text(grid, SWT.BORDER), "value." + parameter.name());
    GridDataFactory.swtDefaults().hint(56, SWT.DEFAULT).applyTo(number);
    number.setToolTipText(tip);
    number.setText(spell(parameter, values[index]));
    number.setData(number.getText());
    slider.addListener(
        SWT.Selection,
        event -> {
          number.setText(spell(parameter, stops[slider.getSelection()]));
          number.setData(number.getText());
          set(index, stops[slider.getSelection()]);
        });
    Listener typed =
        event -> {
          String text = number.getText();
          OptionalDouble value = parameter.parse(text);
          if (value.isEmpty()) {
            session.fail(
                parameter.name()
                    + " cannot be "
                    + Names.quote(text)
                    + ". "
                    + ParameterValues.remedy(parameter, text));
            number.setText((String) number.getData());
          } else if (!text.equals(number.getData())) {
            number.setData(text);
            slider.setSelection(nearest(stops, value.getAsDouble()));
            set(index, value.getAsDouble());
          }
        };
    number.addListener(SWT.DefaultSelection, typed);
    number.addListener(SWT.FocusOut, typed);
  }

  private static String spell(Parameter parameter, double value) {
    return parameter.kind() == Parameter.Kind.REAL
        ? DistributionRows.round(value, parameter.max() - parameter.min())
        : ParameterValues.rounded(parameter, value, 3);
  }

  private static int nearest(double[] stops, double value) {
    return IntStream.range(0, stops.length)
        .reduce((best, k) -> Math.abs(stops[k] - value) < Math.abs(stops[best] - value) ? k : best)
        .orElseThrow();
  }

  private void set(int index, double value) {
    values[index] = value;
    session.revealViewer();
    session.asked(this);
    draw();
  }

  @Override
  public void fieldChosen() {
    session.stop();
  }

  @Override
  public void draw() {
    double[] point = values.clone();
    Output output = session.output();
    WhatIf engine = session.engine();
    record Prediction(ResultField field, List<Finding> findings) {}
    session
        .worker()
        .follow(
            progress ->
                new Prediction(
                    ResultField.of(
                        Session.title("prediction", output), engine.predict(output, point)),
                    engine.findings(point)),
            prediction ->
                session.show(
                    new Supposed(prediction.field(), Optional.of(point), Optional.empty()),
                    "Predicted by the surrogate.",
                    prediction.findings()),
            session::fail);
  }
}

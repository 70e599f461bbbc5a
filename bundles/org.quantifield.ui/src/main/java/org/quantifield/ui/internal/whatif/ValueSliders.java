package org.quantifield.ui.internal.whatif;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.whatif.WhatIf;
import org.quantifield.ui.internal.form.DistributionRows;
import org.quantifield.ui.internal.parts.Widgets;

/** A slider and a number for each parameter, which redraw the predicted field as they change. */
final class ValueSliders {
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
      add(grid, parameters.get(j), j);
    }
  }

  private void add(Composite grid, Parameter parameter, int index) {
    String tip =
        Widgets.literal(parameter.name())
            + ": "
            + Numbers.rounded(parameter.min(), 5)
            + " to "
            + Numbers.rounded(parameter.max(), 5);
    Widgets.label(grid, parameter.name().replaceFirst("^(.{7}).{2,}(.{4})$", "$1…$2"))
        .setToolTipText(tip);
    Scale slider =
        Widgets.id(Widgets.wide(new Scale(grid, SWT.HORIZONTAL), 1), "slider." + parameter.name());
    slider.setMaximum(STEPS);
    slider.setSelection(STEPS / 2);
    slider.setToolTipText(tip);
    Text number = Widgets.id(new Text(grid, SWT.BORDER), "value." + parameter.name());
    GridDataFactory.swtDefaults().hint(56, SWT.DEFAULT).applyTo(number);
    number.setToolTipText(tip);
    number.setText(DistributionRows.round(values[index], parameter.max() - parameter.min()));
    slider.addListener(
        SWT.Selection,
        event -> {
          values[index] =
              parameter.unscale(Parameter.REACH * (2.0 * slider.getSelection() / STEPS - 1));
          number.setText(DistributionRows.round(values[index], parameter.max() - parameter.min()));
          number.setData(number.getText());
          predict();
        });
    number.setData(number.getText());
    Listener typed =
        event -> {
          OptionalDouble value = Numbers.parse(number.getText());
          if (value.isEmpty()) {
            session.fail(Names.quote(number.getText()) + " is no number. Write it as 1.5 or 2e-3.");
            number.setText((String) number.getData());
          } else if (!number.getText().equals(number.getData())) {
            values[index] = value.getAsDouble();
            number.setData(number.getText());
            double share = (parameter.scale(values[index]) / Parameter.REACH + 1) / 2;
            slider.setSelection((int) Math.round(STEPS * Math.max(0, Math.min(1, share))));
            predict();
          }
        };
    number.addListener(SWT.DefaultSelection, typed);
    number.addListener(SWT.FocusOut, typed);
  }

  private void predict() {
    session.revealViewer();
    session.asked(this::predict);
    double[] point = values.clone();
    Output output = session.output();
    WhatIf engine = session.engine();
    record Prediction(ResultField field, List<Finding> findings) {}
    session
        .worker()
        .follow(
            progress ->
                new Prediction(
                    Session.titled(engine.predict(output, point), "What-if prediction", output),
                    engine.findings(point)),
            prediction ->
                session.show(
                    prediction.field(), "Predicted by the surrogate.", prediction.findings()),
            session::fail);
  }
}

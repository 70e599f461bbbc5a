package org.quantifield.ui.internal.whatif;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.quantifield.core.internal.Numbers;
import org.quantifield.report.internal.results.ResultField;
import org.quantifield.simulation.Parameter;
import org.quantifield.study.internal.whatif.WhatIf;
import org.quantifield.ui.internal.parts.Widgets;

/** A slider for each parameter, which redraws the predicted field as it moves. */
final class ValueSliders {
  private static final int STEPS = 200;

  private final Session session;
  private final List<Parameter> parameters;
  private final List<Scale> sliders = new ArrayList<>();
  private final List<Label> values = new ArrayList<>();

  ValueSliders(Composite panel, Session session) {
    this.session = session;
    parameters = session.engine().study().parameters();
    Widgets.note(panel, "Move a slider to predict the field.", 1);
    Composite grid = Widgets.wide(Widgets.panel(panel, 3, 0), 1);
    ((GridLayout) grid.getLayout()).verticalSpacing = 0;
    for (Parameter parameter : parameters) {
      String tip =
          Widgets.literal(parameter.name())
              + ": "
              + Numbers.rounded(parameter.min(), 5)
              + " to "
              + Numbers.rounded(parameter.max(), 5);
      Label name =
          Widgets.label(grid, parameter.name().replaceFirst("^(.{7}).{2,}(.{4})$", "$1…$2"));
      name.setToolTipText(tip);
      Scale slider =
          Widgets.id(
              Widgets.wide(new Scale(grid, SWT.HORIZONTAL), 1), "slider." + parameter.name());
      slider.setMaximum(STEPS);
      slider.setSelection(STEPS / 2);
      slider.setToolTipText(tip);
      slider.addListener(SWT.Selection, event -> predict());
      sliders.add(slider);
      Label value = Widgets.label(grid, "");
      GridDataFactory.swtDefaults().hint(66, SWT.DEFAULT).applyTo(value);
      values.add(value);
    }
    point();
  }

  /** Reads the sliders, and labels them. */
  private double[] point() {
    double[] point = new double[sliders.size()];
    for (int j = 0; j < point.length; j++) {
      point[j] =
          parameters
              .get(j)
              .unscale(Parameter.REACH * (2.0 * sliders.get(j).getSelection() / STEPS - 1));
      values.get(j).setText(Numbers.rounded(point[j], 4));
    }
    return point;
  }

  private void predict() {
    session.revealViewer();
    double[] point = point();
    WhatIf engine = session.engine();
    record Prediction(ResultField field, List<String> caveats) {}
    session
        .worker()
        .follow(
            progress ->
                new Prediction(
                    session.titled(engine.predict(session.output(), point), "What-if prediction"),
                    engine.caveats(point)),
            own -> session.show(own.field(), "Predicted by the surrogate.", own.caveats()),
            session::fail);
  }
}

package org.quantifield.ui.internal.form;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.distributions.Distribution;
import org.quantifield.report.internal.chart.Charts;
import org.quantifield.ui.internal.parts.PictureCanvas;

/** The density of a parameter. */
public final class DistributionPreview {
  private final PictureCanvas picture;
  private Optional<Distribution> shown = Optional.empty();

  /** Starts empty. */
  public DistributionPreview(Composite parent) {
    picture = new PictureCanvas(parent, "preview");
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 140).applyTo(picture.canvas());
  }

  /** Shows a distribution, or in its absence a hint. */
  public void show(Optional<Distribution> distribution, String hint) {
    if (distribution.isEmpty()) {
      picture.say(hint);
    } else if (!distribution.equals(shown)) {
      picture.show(() -> Charts.preview(distribution.get()));
    }
    shown = distribution;
  }
}

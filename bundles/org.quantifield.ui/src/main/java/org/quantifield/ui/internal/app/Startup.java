package org.quantifield.ui.internal.app;

import java.util.List;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.quantifield.study.internal.Plugins;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.RunJob;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.parts.Widgets;

/**
 * Reports plug-ins that could not be loaded. Inside another Eclipse product, it also does the
 * set-up that {@link WorkbenchApplication} does in ours.
 */
public final class Startup implements IStartup {
  @Override
  public void earlyStartup() {
    IProduct product = Platform.getProduct();
    boolean inOtherProduct =
        product == null || !product.getId().equals("org.quantifield.ui.product");
    List<StudyFiles> studies = inOtherProduct ? StudyList.read() : List.of();
    List<String> problems = Plugins.leftOut();
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              if (inOtherProduct) {
                studies.forEach(Studies::add);
                Advisor.connect();
                Parts.shell().getDisplay().disposeExec(RunJob::stopAll);
              }
              if (!problems.isEmpty()) {
                MessageDialog.openWarning(
                    Parts.shell(),
                    "Plug-ins Left Out",
                    Widgets.literal(String.join("\n\n", problems)));
              }
            });
  }
}

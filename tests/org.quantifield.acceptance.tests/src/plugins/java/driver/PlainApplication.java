package driver;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.WorkbenchAdvisor;

/** Someone else's workbench, in which the user has opened Quantifield's perspective. */
public final class PlainApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    return PlatformUI.createAndRunWorkbench(
        PlatformUI.createDisplay(),
        new WorkbenchAdvisor() {
          @Override
          public String getInitialWindowPerspectiveId() {
            return "org.quantifield.ui.perspective";
          }
        });
  }

  @Override
  public void stop() {}
}

package org.quantifield.cli.internal;

import java.util.Arrays;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The headless Equinox application. */
@NonNullByDefault({})
public final class CliApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    String[] given = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    // The launcher hides each argument from Equinox behind a colon.
    return Main.run(Arrays.stream(given).map(argument -> argument.replaceFirst("^:", "")).toList());
  }

  @Override
  public void stop() {
    // Main stops the work when the process is asked to end.
  }
}

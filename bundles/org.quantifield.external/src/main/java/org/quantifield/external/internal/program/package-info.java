/** What goes into a run's folder, and how the solver is started there. */
@NonNullByDefault
package org.quantifield.external.internal.program;

import org.eclipse.jdt.annotation.NonNullByDefault;

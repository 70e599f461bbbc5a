/** Coupling a solver by pointing: at numbers in its deck, and at results of a trial run. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE)
package org.quantifield.ui.internal.coupling;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;

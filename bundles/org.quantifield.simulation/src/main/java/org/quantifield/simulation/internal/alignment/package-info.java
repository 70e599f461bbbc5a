/** Brings all runs to the same outputs on one reference mesh. */
@NonNullByDefault
package org.quantifield.simulation.internal.alignment;

import org.eclipse.jdt.annotation.NonNullByDefault;

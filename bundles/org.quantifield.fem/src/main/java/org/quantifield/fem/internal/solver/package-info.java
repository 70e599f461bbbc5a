/** Solves the equations of a steady problem, or of one step in time, by Newton's method. */
@NonNullByDefault
package org.quantifield.fem.internal.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;

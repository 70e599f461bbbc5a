/** Assembles and solves -div(k(x, u) grad u) = f. */
@NonNullByDefault
package org.quantifield.fem.internal.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;

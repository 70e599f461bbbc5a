/** A diffusion problem as a function of the parameters, and its coefficients at one point. */
@NonNullByDefault
package org.quantifield.fem.internal.problem;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The families that study files name, orthogonal polynomials, and sampling. */
@NonNullByDefault
package org.quantifield.distributions.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Classical algebraic multigrid: the choice of levels, and the cycle through them. */
@NonNullByDefault
package org.quantifield.fem.internal.multigrid;

import org.eclipse.jdt.annotation.NonNullByDefault;

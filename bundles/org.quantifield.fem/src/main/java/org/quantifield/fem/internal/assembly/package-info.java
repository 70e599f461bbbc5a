/** The discrete equations: their unknowns, and what each term adds to residual and matrix. */
@NonNullByDefault
package org.quantifield.fem.internal.assembly;

import org.eclipse.jdt.annotation.NonNullByDefault;

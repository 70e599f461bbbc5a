/** Arrays, sparse matrices and GMRES. */
@NonNullByDefault
package org.quantifield.fem.internal.algebra;

import org.eclipse.jdt.annotation.NonNullByDefault;

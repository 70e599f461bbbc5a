/** Dense linear algebra, minimisation and parallel loops. A matrix is an array of rows. */
@NonNullByDefault
package org.quantifield.numerics.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

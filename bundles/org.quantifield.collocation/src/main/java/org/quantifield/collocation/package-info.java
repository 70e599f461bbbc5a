/** What a quadrature rule implements. */
@NonNullByDefault
package org.quantifield.collocation;

import org.eclipse.jdt.annotation.NonNullByDefault;

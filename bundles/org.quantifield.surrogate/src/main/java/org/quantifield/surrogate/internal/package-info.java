/** The one form of every surrogate, {@code offset + modes * coefficients(y)}, and the fastSVD. */
@NonNullByDefault
package org.quantifield.surrogate.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Surrogates of the logarithm of an output that keeps its sign. */
@NonNullByDefault
package org.quantifield.surrogate.internal.logarithm;

import org.eclipse.jdt.annotation.NonNullByDefault;

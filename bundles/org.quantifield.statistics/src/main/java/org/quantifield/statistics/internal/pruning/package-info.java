/** Statistics of a surrogate's field that compute only the samples which can affect them. */
@NonNullByDefault
package org.quantifield.statistics.internal.pruning;

import org.eclipse.jdt.annotation.NonNullByDefault;

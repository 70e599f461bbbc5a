/** The P² streaming estimate of a quantile, for many entries at once. */
@NonNullByDefault
package org.quantifield.statistics.internal.p2;

import org.eclipse.jdt.annotation.NonNullByDefault;

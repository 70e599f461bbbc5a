/** The inner loops over samples: sums, counts and selection, with and without vectors. */
@NonNullByDefault
package org.quantifield.statistics.internal.scan;

import org.eclipse.jdt.annotation.NonNullByDefault;

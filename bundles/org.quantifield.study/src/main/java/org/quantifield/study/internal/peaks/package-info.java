/** Peaks over time, and the excess of a surrogate over a limit. */
@NonNullByDefault
package org.quantifield.study.internal.peaks;

import org.eclipse.jdt.annotation.NonNullByDefault;

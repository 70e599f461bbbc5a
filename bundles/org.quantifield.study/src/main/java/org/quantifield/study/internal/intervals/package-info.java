/** The errors that a surrogate causes in statistics, by a bootstrap. */
@NonNullByDefault
package org.quantifield.study.internal.intervals;

import org.eclipse.jdt.annotation.NonNullByDefault;

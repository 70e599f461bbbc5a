/** The surrogate of one output, and those of its sums and extremes. */
@NonNullByDefault
package org.quantifield.study.internal.outputs;

import org.eclipse.jdt.annotation.NonNullByDefault;

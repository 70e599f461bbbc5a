/** The error of predictions on published functions, beside a release and OpenTURNS. */
@NonNullByDefault
package org.quantifield.benchmarks.prediction;

import org.eclipse.jdt.annotation.NonNullByDefault;

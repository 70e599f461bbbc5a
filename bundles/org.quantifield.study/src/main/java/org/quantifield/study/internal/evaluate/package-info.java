/** Predictions and statistics. The commands, what-if and the Java API share this code. */
@NonNullByDefault
package org.quantifield.study.internal.evaluate;

import org.eclipse.jdt.annotation.NonNullByDefault;

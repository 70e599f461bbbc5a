/** Blocks of samples, their replicate sets, and their exact order statistics. */
@NonNullByDefault
package org.quantifield.statistics.internal.samples;

import org.eclipse.jdt.annotation.NonNullByDefault;

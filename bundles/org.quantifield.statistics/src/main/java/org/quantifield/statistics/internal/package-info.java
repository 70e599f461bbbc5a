/**
 * Moments, quantiles, exceedance probabilities and Sobol indices of whole fields, block by block.
 */
@NonNullByDefault
package org.quantifield.statistics.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

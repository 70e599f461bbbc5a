/** Probability distributions of single parameters. */
@NonNullByDefault
package org.quantifield.distributions;

import org.eclipse.jdt.annotation.NonNullByDefault;

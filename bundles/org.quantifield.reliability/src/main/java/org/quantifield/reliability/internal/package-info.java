/** Small probabilities of failure on a surrogate, and the runs that decide them. */
@NonNullByDefault
package org.quantifield.reliability.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The probability that a limit is exceeded, the verdict on it, and the runs that decide it. */
@NonNullByDefault
package org.quantifield.study.internal.limits;

import org.eclipse.jdt.annotation.NonNullByDefault;

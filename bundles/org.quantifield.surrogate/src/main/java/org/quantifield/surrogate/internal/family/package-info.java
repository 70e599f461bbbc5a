/** What every kind of surrogate offers, and the estimate of its error. */
@NonNullByDefault
package org.quantifield.surrogate.internal.family;

import org.eclipse.jdt.annotation.NonNullByDefault;

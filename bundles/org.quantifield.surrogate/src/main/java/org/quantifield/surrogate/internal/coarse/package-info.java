/** Lifts the runs of a coarse model to a fine one, and divides a budget between the two. */
@NonNullByDefault
package org.quantifield.surrogate.internal.coarse;

import org.eclipse.jdt.annotation.NonNullByDefault;

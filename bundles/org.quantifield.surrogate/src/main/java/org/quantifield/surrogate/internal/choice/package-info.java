/** Chooses for each output a form, and whether its logarithm is fitted. */
@NonNullByDefault
package org.quantifield.surrogate.internal.choice;

import org.eclipse.jdt.annotation.NonNullByDefault;

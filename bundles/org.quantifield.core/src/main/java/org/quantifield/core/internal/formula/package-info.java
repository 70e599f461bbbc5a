/** The one language of formulas, for the built-in solver and for templates. */
@NonNullByDefault
package org.quantifield.core.internal.formula;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The error of a surrogate at runs that it has not seen, and how it grows away from them. */
@NonNullByDefault
package org.quantifield.study.internal.errors;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Arithmetic expressions that are differentiated symbolically and evaluated on whole arrays. */
@NonNullByDefault
package org.quantifield.fem.internal.expression;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Finite elements: reference cells, and the geometry of many cells at once. */
@NonNullByDefault
package org.quantifield.fem.internal.element;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Polynomial interpolation on sparse, tensor and adaptive grids. */
@NonNullByDefault
package org.quantifield.collocation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

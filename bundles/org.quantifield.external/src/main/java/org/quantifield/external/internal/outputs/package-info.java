/** Reads the numbers that a solver or a server returns. */
@NonNullByDefault
package org.quantifield.external.internal.outputs;

import org.eclipse.jdt.annotation.NonNullByDefault;

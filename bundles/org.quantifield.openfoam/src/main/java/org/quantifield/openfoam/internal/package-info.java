/** Reads OpenFOAM cases. */
@NonNullByDefault
package org.quantifield.openfoam.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

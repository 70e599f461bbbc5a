/** Reads the meshes in input decks of Abaqus and CalculiX. */
@NonNullByDefault
package org.quantifield.cae.internal.inp;

import org.eclipse.jdt.annotation.NonNullByDefault;

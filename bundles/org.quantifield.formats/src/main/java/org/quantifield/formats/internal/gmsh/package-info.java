/** Gmsh's MSH format, versions 2.2 and 4.1, after section 9.1 of the Gmsh reference manual. */
@NonNullByDefault
package org.quantifield.formats.internal.gmsh;

import org.eclipse.jdt.annotation.NonNullByDefault;

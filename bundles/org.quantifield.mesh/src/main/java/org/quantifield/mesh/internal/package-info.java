/** Geometry on meshes: measures, point location and the transfer of fields between meshes. */
@NonNullByDefault
package org.quantifield.mesh.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

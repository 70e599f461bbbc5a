/** Meshes, and the fields that live on them. */
@NonNullByDefault
package org.quantifield.mesh;

import org.eclipse.jdt.annotation.NonNullByDefault;

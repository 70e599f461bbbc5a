/** Draws fields on meshes into plain pixels, with neither a display nor a GPU. */
@NonNullByDefault
package org.quantifield.report.internal.render;

import org.eclipse.jdt.annotation.NonNullByDefault;

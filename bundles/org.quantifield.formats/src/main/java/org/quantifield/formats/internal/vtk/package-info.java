/** VTK's XML and legacy formats, after the chapter "VTK File Formats" of the VTK documentation. */
@NonNullByDefault
package org.quantifield.formats.internal.vtk;

import org.eclipse.jdt.annotation.NonNullByDefault;

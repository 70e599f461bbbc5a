/** Reads XDMF in its versions 2 and 3. */
@NonNullByDefault
package org.quantifield.hdf.internal.xdmf;

import org.eclipse.jdt.annotation.NonNullByDefault;

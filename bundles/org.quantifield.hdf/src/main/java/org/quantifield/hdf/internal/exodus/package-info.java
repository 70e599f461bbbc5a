/** Reads Exodus II, and the two containers of netCDF that it comes in. */
@NonNullByDefault
package org.quantifield.hdf.internal.exodus;

import org.eclipse.jdt.annotation.NonNullByDefault;

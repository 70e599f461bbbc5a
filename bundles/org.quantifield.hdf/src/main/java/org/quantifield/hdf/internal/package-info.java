/** Reads arrays from HDF5 files. */
@NonNullByDefault
package org.quantifield.hdf.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

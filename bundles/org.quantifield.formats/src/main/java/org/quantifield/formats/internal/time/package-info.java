/** Series of files, tables over time, and the choice of a time from a file. */
@NonNullByDefault
package org.quantifield.formats.internal.time;

import org.eclipse.jdt.annotation.NonNullByDefault;

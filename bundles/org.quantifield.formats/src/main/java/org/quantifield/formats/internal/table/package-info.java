/** Finds the delimiter, the header and the decimal mark of tables as people save them. */
@NonNullByDefault
package org.quantifield.formats.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;

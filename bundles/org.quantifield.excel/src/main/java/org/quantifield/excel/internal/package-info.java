/** Reads Excel workbooks as tables. */
@NonNullByDefault
package org.quantifield.excel.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a reader of mesh and result files implements. */
@NonNullByDefault
package org.quantifield.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Writes the results as JSON and reads them again. Keys may be added, but never changed. */
@NonNullByDefault
package org.quantifield.results.internal.json;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The built-in finite element simulator. */
@NonNullByDefault
package org.quantifield.fem.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

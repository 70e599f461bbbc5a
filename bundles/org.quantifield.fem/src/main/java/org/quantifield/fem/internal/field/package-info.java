/** Random fields as truncated Karhunen-Loève expansions. */
@NonNullByDefault
package org.quantifield.fem.internal.field;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Transient problems, solved by implicit steps in time. */
@NonNullByDefault
package org.quantifield.fem.internal.stepping;

import org.eclipse.jdt.annotation.NonNullByDefault;

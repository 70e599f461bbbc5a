/** Simulators that drive someone else's solver. */
@NonNullByDefault
package org.quantifield.external.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

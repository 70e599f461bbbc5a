/** The simulator that asks a UM-Bridge server. */
@NonNullByDefault
package org.quantifield.external.internal.umbridge;

import org.eclipse.jdt.annotation.NonNullByDefault;

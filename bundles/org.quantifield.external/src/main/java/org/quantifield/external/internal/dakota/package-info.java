/** The simulator that runs a driver written for Dakota's fork interface. */
@NonNullByDefault
package org.quantifield.external.internal.dakota;

import org.eclipse.jdt.annotation.NonNullByDefault;

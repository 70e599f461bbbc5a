/** Keeps every run on disk, in files that show any damage. */
@NonNullByDefault
package org.quantifield.simulation.internal.store;

import org.eclipse.jdt.annotation.NonNullByDefault;

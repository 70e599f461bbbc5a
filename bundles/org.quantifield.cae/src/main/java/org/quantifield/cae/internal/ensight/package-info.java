/** Reads EnSight Gold, after the chapter on it in the EnSight user manual. */
@NonNullByDefault
package org.quantifield.cae.internal.ensight;

import org.eclipse.jdt.annotation.NonNullByDefault;

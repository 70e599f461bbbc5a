/** CalculiX's result format, after the chapter "Result Format" of the CalculiX GraphiX manual. */
@NonNullByDefault
package org.quantifield.formats.internal.frd;

import org.eclipse.jdt.annotation.NonNullByDefault;

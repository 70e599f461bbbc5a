/** Fills parameter values into a solver's input text. */
@NonNullByDefault
package org.quantifield.external.internal.templates;

import org.eclipse.jdt.annotation.NonNullByDefault;

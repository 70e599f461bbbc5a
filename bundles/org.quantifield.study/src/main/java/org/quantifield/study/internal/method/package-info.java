/**
 * The methods that a study can name: their settings, their designs, and how each builds its model.
 */
@NonNullByDefault
package org.quantifield.study.internal.method;

import org.eclipse.jdt.annotation.NonNullByDefault;

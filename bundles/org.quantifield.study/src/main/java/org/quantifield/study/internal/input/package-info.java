/** The study file, read and checked. */
@NonNullByDefault
package org.quantifield.study.internal.input;

import org.eclipse.jdt.annotation.NonNullByDefault;

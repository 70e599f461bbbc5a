/** Runs a study from Java, with or without OSGi. Start with {@link Analysis}. */
@NonNullByDefault
package org.quantifield.study;

import org.eclipse.jdt.annotation.NonNullByDefault;

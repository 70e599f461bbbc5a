/** The pipeline from a study to its results. */
@NonNullByDefault
package org.quantifield.study.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

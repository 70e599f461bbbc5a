/** The example studies that a new one can start from. */
@NonNullByDefault
package org.quantifield.study.internal.starter;

import org.eclipse.jdt.annotation.NonNullByDefault;

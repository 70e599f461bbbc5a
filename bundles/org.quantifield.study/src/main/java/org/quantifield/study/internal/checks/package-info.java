/** Looks for reasons to distrust a result. A check returns findings, and changes no number. */
@NonNullByDefault
package org.quantifield.study.internal.checks;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The simulations of a study, and the mesh that their outputs lie on. */
@NonNullByDefault
package org.quantifield.study.internal.runs;

import org.eclipse.jdt.annotation.NonNullByDefault;

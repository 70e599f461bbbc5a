/** The first version of a study: an example, or one written for a mesh, a solver or a table. */
@NonNullByDefault
package org.quantifield.study.internal.starter;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a radial basis function implements. */
@NonNullByDefault
package org.quantifield.metamodel;

import org.eclipse.jdt.annotation.NonNullByDefault;

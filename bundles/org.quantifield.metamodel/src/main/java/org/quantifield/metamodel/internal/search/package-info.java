/** Chooses the form of a metamodel from its runs. */
@NonNullByDefault
package org.quantifield.metamodel.internal.search;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Designs that grow in batches, and the rules that propose their points. */
@NonNullByDefault
package org.quantifield.surrogate.internal.growth;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reading results and tables and writing them, for Quantifield's own bundles. */
@NonNullByDefault
package org.quantifield.formats.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

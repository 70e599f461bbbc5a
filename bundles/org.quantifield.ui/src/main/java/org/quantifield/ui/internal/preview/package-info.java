/** The picture of a study's mesh beside its forms. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE)
package org.quantifield.ui.internal.preview;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;

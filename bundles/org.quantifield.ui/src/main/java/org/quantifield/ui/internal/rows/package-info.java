/** Rows that several pages of the study editor share, and what they need of the editor. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE)
package org.quantifield.ui.internal.rows;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;

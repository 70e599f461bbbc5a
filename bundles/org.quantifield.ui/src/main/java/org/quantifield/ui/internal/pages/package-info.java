/** The pages of forms in the study editor. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE)
package org.quantifield.ui.internal.pages;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;

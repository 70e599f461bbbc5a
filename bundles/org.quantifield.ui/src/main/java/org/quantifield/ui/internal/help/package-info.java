/** The Help menu: the manual, and the version. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE)
package org.quantifield.ui.internal.help;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What all editors and views are made of. In the workbench's packages only results are non-null by
 * default, since Eclipse's callbacks carry no annotations and widgets are made after their owners.
 */
@NonNullByDefault(DefaultLocation.RETURN_TYPE)
package org.quantifield.ui.internal.parts;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The fields of the results with the colours that suit them. */
@NonNullByDefault
package org.quantifield.report.internal.fields;

import org.eclipse.jdt.annotation.NonNullByDefault;

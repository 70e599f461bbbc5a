/** The HTML page of a report, and its parts. */
@NonNullByDefault
package org.quantifield.report.internal.page;

import org.eclipse.jdt.annotation.NonNullByDefault;

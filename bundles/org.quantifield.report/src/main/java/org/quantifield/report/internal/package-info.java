/** Pictures of fields, charts and the HTML report, with no SWT. */
@NonNullByDefault
package org.quantifield.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

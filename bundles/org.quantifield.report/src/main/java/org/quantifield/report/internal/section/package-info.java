/** What a report says and shows, section by section. */
@NonNullByDefault
package org.quantifield.report.internal.section;

import org.eclipse.jdt.annotation.NonNullByDefault;

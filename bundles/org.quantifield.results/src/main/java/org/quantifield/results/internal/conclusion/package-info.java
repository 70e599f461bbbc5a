/** The results of a scenario in sentences, as the report and the workbench open with them. */
@NonNullByDefault
package org.quantifield.results.internal.conclusion;

import org.eclipse.jdt.annotation.NonNullByDefault;

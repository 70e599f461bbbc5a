/** Reads a results folder into records, for the report and the workbench alike. */
@NonNullByDefault
package org.quantifield.report.internal.results;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Charts of screening, accuracy and distributions, as pictures of any size. */
@NonNullByDefault
package org.quantifield.report.internal.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;

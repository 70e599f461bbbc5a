/** Parameters, and what a simulator or an executor implements. */
@NonNullByDefault
package org.quantifield.simulation;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The simulator that runs any program. */
@NonNullByDefault
package org.quantifield.external.internal.command;

import org.eclipse.jdt.annotation.NonNullByDefault;

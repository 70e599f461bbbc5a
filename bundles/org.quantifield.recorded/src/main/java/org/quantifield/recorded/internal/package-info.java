/** The simulator that replays a table of runs made earlier. */
@NonNullByDefault
package org.quantifield.recorded.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

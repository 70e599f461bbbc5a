/** Runs a simulator at design points and keeps every run in the store. */
@NonNullByDefault
package org.quantifield.simulation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Makes runs: in this process, or in folders that an executor works through. */
@NonNullByDefault
package org.quantifield.simulation.internal.execution;

import org.eclipse.jdt.annotation.NonNullByDefault;

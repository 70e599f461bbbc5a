/** The executor that submits runs to Slurm. */
@NonNullByDefault
package org.quantifield.slurm.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
